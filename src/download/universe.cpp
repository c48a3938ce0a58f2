#include "download/universe.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "download/options.hpp"
#include "formats/description.hpp"
#include "formats/loader/sector_names.hpp"
#include "formats/scan.hpp"
#include "starlane/base/error.hpp"
#include "text/file_name.hpp"
#include "text/fold.hpp"
#include "text/tidy.hpp"

namespace starlane::download {
namespace {

std::string text_member(const nlohmann::json& object, const char* key) {
  const auto member = object.find(key);
  if (member == object.end() || member->is_null()) return {};
  return text::tidy_words(member->get<std::string>());
}

Sector sector_from_json(const nlohmann::json& entry) {
  formats::Description description;
  if (const auto names = entry.find("Names"); names != entry.end()) {
    for (const nlohmann::json& name : *names) description.add_name(text_member(name, "Text"));
  }
  Sector& sector = description.sector;
  if (sector.name.empty()) sector.name = "Unnamed";
  sector.position = {entry.at("X").get<int>(), entry.at("Y").get<int>()};
  sector.abbreviation = text_member(entry, "Abbreviation");
  return sector;
}

/// Sectors that share a name are told apart by their positions.
void give_stems(std::vector<RemoteSector>& universe) {
  std::map<std::string, int> bearers;
  for (const auto& [sector, stem] : universe) ++bearers[text::fold(sector.name)];
  text::DistinctFileNames stems;
  for (auto& [sector, stem] : universe) {
    const auto [x, y] = sector.position;
    const bool shared = bearers[text::fold(sector.name)] > 1;
    stem = stems.claim(shared ? fmt::format("{} ({}, {})", sector.name, x, y) : sector.name);
  }
}

bool lies_in(SectorPosition position, const SectorBlock& area) {
  const auto between = [](int value, int a, int b) {
    return std::min(a, b) <= value && value <= std::max(a, b);
  };
  return between(position.x, area.corner.x, area.opposite.x) &&
         between(position.y, area.corner.y, area.opposite.y);
}

}  // namespace

SectorBlock parse_area(std::string_view text) {
  std::string_view rest = text;
  std::array<int, 4> figures{};
  for (int& figure : figures) {
    const auto parsed = formats::parse_integer(text::fold(formats::take_until(rest, ',')));
    if (!parsed || (&figure == &figures.back() && !rest.empty())) {
      throw Error(ErrorKind::usage,
                  fmt::format("cannot read the area {}; give two corners as X1,Y1,X2,Y2",
                              formats::excerpt(text)));
    }
    figure = *parsed;
  }
  return {{figures[0], figures[1]}, {figures[2], figures[3]}};
}

std::vector<RemoteSector> read_universe(std::string_view json) {
  std::map<SectorPosition, Sector> sectors;
  try {
    const auto answer = nlohmann::json::parse(json);
    for (const nlohmann::json& entry : answer.at("Sectors")) {
      const Sector sector = sector_from_json(entry);
      sectors.emplace(sector.position, sector);
    }
  } catch (const nlohmann::json::exception&) {
    throw Error(ErrorKind::bad_input,
                fmt::format("the server sent {} for its list of sectors; check download.base_url",
                            formats::excerpt(json)));
  }
  std::vector<RemoteSector> universe;
  universe.reserve(sectors.size());
  for (auto& [position, sector] : sectors) universe.push_back({std::move(sector)});
  give_stems(universe);
  return universe;
}

std::vector<std::string> read_milieux(std::string_view json) try {
  std::vector<std::string> codes;
  for (const nlohmann::json& entry : nlohmann::json::parse(json)) {
    std::string code = text_member(entry, "Code");
    if (is_milieu_code(code)) codes.push_back(std::move(code));
  }
  return codes;
} catch (const nlohmann::json::exception&) {
  return {};
}

std::vector<RemoteSector> choose(const std::vector<RemoteSector>& universe,
                                 const std::vector<std::string>& names,
                                 const std::vector<SectorBlock>& areas) {
  formats::SectorNames known;
  for (std::size_t i = 0; i < universe.size(); ++i) {
    known.add(i, universe[i].sector, universe[i].stem + ".sec");
  }
  std::set<std::size_t> wanted;
  for (const std::string& name : names) {
    const auto matches = known.find(name);
    if (matches.empty()) {
      throw Error(ErrorKind::not_found,
                  fmt::format("the server has no sector called {} in this milieu{}",
                              formats::excerpt(name), known.suggestion(name)));
    }
    wanted.insert(matches.begin(), matches.end());
  }
  for (const SectorBlock& area : areas) {
    bool found = false;
    for (std::size_t i = 0; i < universe.size(); ++i) {
      if (!lies_in(universe[i].sector.position, area)) continue;
      wanted.insert(i);
      found = true;
    }
    if (!found) {
      throw Error(ErrorKind::not_found,
                  fmt::format("the server has no sector from {} to {} in this milieu",
                              to_string(area.corner), to_string(area.opposite)));
    }
  }
  std::vector<RemoteSector> chosen;
  chosen.reserve(wanted.size());
  for (const std::size_t i : wanted) chosen.push_back(universe[i]);
  return chosen;
}

}  // namespace starlane::download
