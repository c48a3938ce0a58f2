#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <sstream>

#include "starlane/base/error.hpp"
#include "starlane/formats/load.hpp"
#include "text/decode.hpp"

namespace starlane::formats {
namespace {

std::string cut_cell(const std::string& line, std::size_t from, std::size_t to) {
  std::string cell;
  std::size_t column = 0;
  for (const char c : line) {
    if ((c & 0xC0) != 0x80) ++column;
    if (column > from && column <= to && (c != ' ' || !cell.empty())) cell += c;
  }
  cell.erase(cell.find_last_not_of(' ') + 1);
  return cell == "-" ? "" : cell;
}

void read_download(const MemoryFile& file, std::vector<Sector>& sectors,
                   std::vector<World>& worlds) {
  Sector sector;
  std::istringstream lines(file.content);
  std::map<std::string, std::pair<std::size_t, std::size_t>> spans;
  std::string line;
  for (std::string above; spans.empty() && std::getline(lines, line); above = line) {
    SectorPosition at;
    if (std::sscanf(line.c_str(), "# %d,%d", &at.x, &at.y) == 2) {
      sector.position = {at.x, -at.y};
      sector.name = above.size() > 2 ? above.substr(2) : file.name;
    }
    if (line.starts_with("# Abbreviation: ")) sector.abbreviation = line.substr(16);
    if (line.starts_with("# Subsector ")) {
      sector.subsector_names.at(line.at(12) - 'A') = cut_cell(line, 15, line.size());
    }
    for (std::size_t from = 0; line.starts_with("---") && from < line.size();) {
      const auto to = std::min(line.find(' ', from), line.size());
      spans[cut_cell(above, from, to)] = {from, to};
      from = to + 1;
    }
  }
  while (std::getline(lines, line)) {
    if (line.empty() || line[0] == '#') continue;
    const auto cell = [&](const char* name, const std::string& otherwise = "") {
      const auto text = cut_cell(line, spans[name].first, spans[name].second);
      return text.empty() ? otherwise : text;
    };
    const int hex = std::stoi(cell("Hex"));
    worlds.push_back({to_hex(sector.position, {hex / 100, hex % 100}), cell("Name"), cell("UWP"),
                      cell("Remarks"), cell("B"), cell("Z", "G")[0], cell("PBG", "???"),
                      cell("A", "--"), cell("Stellar"),
                      line.find("{Anomaly}") != std::string::npos});
  }
  sectors.push_back(sector);
}

}  // namespace

Loaded load(const std::vector<std::filesystem::path>& inputs, const LoadOptions& options) {
  std::vector<MemoryFile> files;
  const auto add = [&](const std::filesystem::path& path) {
    if (options.sectors.empty() || std::ranges::count(options.sectors, path.stem().string()) > 0) {
      files.push_back({path.string(), text::read_text_file(path)});
    }
  };
  for (const auto& input : inputs) {
    if (!is_directory(input)) {
      add(input);
      continue;
    }
    for (const auto& entry : std::filesystem::directory_iterator(input)) add(entry);
  }
  return load_from_memory(files, options);
}

Loaded load_from_memory(const std::vector<MemoryFile>& files, const LoadOptions& /*options*/) {
  std::vector<Sector> sectors;
  std::vector<World> worlds;
  for (const auto& file : files) {
    if (!file.name.ends_with(".xml")) read_download(file, sectors, worlds);
  }
  return {.galaxy = Galaxy(std::move(sectors), std::move(worlds))};
}

std::vector<std::string> read_sector_list(const std::filesystem::path& file) {
  std::vector<std::string> names;
  std::istringstream lines(text::read_text_file(file));
  for (std::string line; std::getline(lines, line);) {
    if (!line.empty()) names.push_back(line);
  }
  return names;
}

}  // namespace starlane::formats
