#include "formats/fixtures.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace starlane {

std::string spelt_out(const World& world) {
  return fmt::format("{}|{}|{}|{}|{}|{}|{}|{}|{}", to_string(local_hex(world.hex)), world.name,
                     world.uwp, world.bases, world.remarks, world.zone, world.pbg, world.allegiance,
                     world.stars);
}

std::ostream& operator<<(std::ostream& out, const World& world) { return out << spelt_out(world); }

}  // namespace starlane

namespace starlane::formats {

std::vector<std::filesystem::path> form_files() {
  std::vector<std::filesystem::path> files;
  const auto forms = testing::source_dir() / "tests/formats/forms";
  for (const auto& entry : std::filesystem::recursive_directory_iterator(forms)) {
    if (entry.is_regular_file() && entry.path().parent_path() != forms) files.push_back(entry);
  }
  std::ranges::sort(files);
  return files;
}

std::string tiny_download(const std::string& name, const std::string& position,
                          const std::string& world) {
  return fmt::format("# {}\n# {}\n\nHex  UWP       Name\n---- --------- ----\n0101 C758887-A {}\n",
                     name, position, world);
}

std::vector<std::string> FolderTest::findings(
    const std::vector<std::filesystem::path>& inputs) const {
  const std::string prefix = folder.path().string() + '/';
  std::vector<std::string> lines;
  for (const Diagnostic& diagnostic : check(inputs, options).diagnostics) {
    std::string& line = lines.emplace_back(to_string(diagnostic));
    for (auto at = line.find(prefix); at != std::string::npos; at = line.find(prefix)) {
      line.erase(at, prefix.size());
    }
  }
  return lines;
}

std::vector<std::string> FolderTest::sectors(
    const std::vector<std::filesystem::path>& inputs) const {
  const Galaxy galaxy = load(inputs, options).galaxy;
  std::vector<std::string> names;
  for (const Sector& sector : galaxy.sectors()) {
    names.push_back(fmt::format("{} {},{}", sector.name, sector.position.x, sector.position.y));
  }
  return names;
}

}  // namespace starlane::formats
