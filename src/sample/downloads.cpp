#include "sample/downloads.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include "formats/metadata_writer.hpp"
#include "text/file_name.hpp"
#include "text/scan.hpp"
#include "text/tidy.hpp"

namespace starlane::sample {
namespace {

constexpr std::size_t column_count = 14;
using Line = std::array<std::string, column_count>;
using Widths = std::array<std::size_t, column_count>;

std::string comment_header(const Sector& sector) {
  // In this header alone, Y points coreward.
  std::string header = fmt::format("# {0}\n# {1},{2}\n\n# Name: {0}\n\n", sector.name,
                                   sector.position.x, -sector.position.y);
  if (!sector.abbreviation.empty())
    header += fmt::format("# Abbreviation: {}\n\n", sector.abbreviation);
  if (!sector.credits.empty())
    header += fmt::format("# Credits: {}\n\n", text::tidy_words(sector.credits));
  char index = 'A';
  for (const std::string& name : sector.subsector_names) {
    if (!name.empty()) header += fmt::format("# Subsector {}: {}\n", index, name);
    ++index;
  }
  header += '\n';
  for (const auto& [code, name] : sector.allegiances) {
    header += fmt::format("# Alleg: {}: \"{}\"\n", code, name);
  }
  return header + '\n';
}

Line cells_of(const World& world) {
  const auto or_dash = [](const std::string& cell) { return cell.empty() ? "-" : cell; };
  const Extensions& more = world.extensions;
  const bool lacks_mark = world.anomaly && !has_code(world, "{Anomaly}");
  return {to_string(local_hex(world.hex)),
          world.name,
          world.uwp,
          world.remarks,
          lacks_mark ? "{Anomaly}" : more.importance.str(),
          more.economic.str(),
          more.cultural.str(),
          or_dash(more.nobility.str()),
          or_dash(world.bases),
          std::string(1, world.zone == 'G' ? '-' : world.zone),
          world.pbg,
          more.worlds ? std::to_string(*more.worlds) : "",
          world.allegiance,
          world.stars};
}

std::size_t characters_in(const std::string& cell) {
  return static_cast<std::size_t>(std::ranges::count_if(cell, text::starts_character));
}

std::string in_columns(const Line& cells, const Widths& widths) {
  std::string line;
  for (std::size_t column = 0; column + 1 < column_count; ++column) {
    line += cells[column];
    line.append(widths[column] + 1 - characters_in(cells[column]), ' ');
  }
  return line + cells.back() + '\n';
}

std::string world_table(const std::vector<Line>& lines) {
  const Line headings{"Hex", "Name", "UWP", "Remarks", "{Ix}", "(Ex)", "[Cx]",
                      "N",   "B",    "Z",   "PBG",     "W",    "A",    "Stellar"};
  Widths widths{4, 20, 9, 20, 6, 7, 6, 4, 2, 1, 3, 2, 4, 7};
  Line ruler;
  for (std::size_t column = 0; column < column_count; ++column) {
    for (const Line& cells : lines)
      widths[column] = std::max(widths[column], characters_in(cells[column]));
    ruler[column].assign(widths[column], '-');
  }
  std::string table = in_columns(headings, widths) + in_columns(ruler, widths);
  for (const Line& cells : lines) table += in_columns(cells, widths);
  return table;
}

}  // namespace

std::map<SectorPosition, std::string> file_stems(const Galaxy& galaxy) {
  text::DistinctFileNames names;
  std::map<SectorPosition, std::string> stems;
  for (const Sector& sector : galaxy.sectors()) stems[sector.position] = names.claim(sector.name);
  return stems;
}

std::map<std::string, std::string> as_downloads(const Galaxy& galaxy) {
  std::map<SectorPosition, std::vector<Line>> lines;
  for (const World& world : galaxy.worlds())
    lines[sector_position(world.hex)].push_back(cells_of(world));
  for (const World& world : galaxy.anomalies())
    lines[sector_position(world.hex)].push_back(cells_of(world));
  const auto stems = file_stems(galaxy);
  std::map<std::string, std::string> files;
  for (const Sector& sector : galaxy.sectors()) {
    const std::string& stem = stems.at(sector.position);
    files[stem + ".sec"] = comment_header(sector) + world_table(lines[sector.position]);
    files[stem + ".xml"] = formats::metadata_xml(sector);
  }
  return files;
}

}  // namespace starlane::sample
