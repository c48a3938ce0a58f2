#include "sample/downloads.hpp"

#include <fmt/core.h>

#include "formats/metadata_writer.hpp"

namespace starlane::sample {
namespace {

std::string comment_header(const Sector& sector) {
  // In this header alone, Y points coreward.
  std::string text =
      fmt::format("# {0}\n# {1},{2}\n\n# Name: {0}\n\n# Abbreviation: {3}\n\n", sector.name,
                  sector.position.x, -sector.position.y, sector.abbreviation);
  text += fmt::format("# Credits: {}\n\n", sector.credits);
  char index = 'A';
  for (const std::string& name : sector.subsector_names) {
    text += fmt::format("# Subsector {}: {}\n", index++, name);
  }
  text += '\n';
  for (const auto& [code, name] : sector.allegiances) {
    text += fmt::format("# Alleg: {}: \"{}\"\n", code, name);
  }
  return text + R"(
Hex  Name                 UWP       Remarks              {Ix}   (Ex)    [Cx]   N    B  Z PBG W  A    Stellar
---- -------------------- --------- -------------------- ------ ------- ------ ---- -- - --- -- ---- -------
)";
}

std::string world_line(const World& world) {
  const auto or_dash = [](const std::string& cell) { return cell.empty() ? "-" : cell; };
  const Extensions& more = world.extensions;
  return fmt::format(
      "{} {:20} {} {:20} {:6} {:7} {:6} {:4} {:2} {} {} {:2} {:4} {}\n",
      to_string(local_hex(world.hex)), world.name, world.uwp, world.remarks, more.importance.str(),
      more.economic.str(), more.cultural.str(), or_dash(more.nobility.str()), or_dash(world.bases),
      world.zone == 'G' ? '-' : world.zone, world.pbg,
      more.worlds ? std::to_string(*more.worlds) : "", world.allegiance, world.stars);
}

}  // namespace

std::map<std::string, std::string> as_downloads(const Galaxy& galaxy) {
  std::map<std::string, std::string> files;
  for (const Sector& sector : galaxy.sectors()) {
    files[sector.name + ".sec"] = comment_header(sector);
    files[sector.name + ".xml"] = formats::metadata_xml(sector);
  }
  for (const World& world : galaxy.worlds()) {
    files[galaxy.sector_of(world.hex).name + ".sec"] += world_line(world);
  }
  return files;
}

}  // namespace starlane::sample
