#include "formats/loader/stations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <utility>

#include "formats/loader/sector_names.hpp"
#include "formats/scan.hpp"
#include "text/fold.hpp"
#include "text/suggest.hpp"

namespace starlane::formats {
namespace {

/// The hexes that "Reft 0618" or "Reft,0618" may mean, or "0618" if there is only one sector.
std::vector<Hex> hexes_called(std::string_view query, const std::vector<Sector>& sectors,
                              const SectorNames& names) {
  std::string spaced(query);
  std::ranges::replace(spaced, ',', ' ');
  const auto words = split_words(spaced);
  const auto local = words.empty() ? std::nullopt : parse_hex_number(words.back());
  if (!local) return {};
  if (words.size() == 1 && sectors.size() == 1) return {to_hex(sectors.front().position, *local)};
  std::vector<Hex> hexes;
  for (const std::size_t i : names.find(stretch_of(Words(words).first(words.size() - 1)))) {
    hexes.push_back(to_hex(sectors[i].position, *local));
  }
  return hexes;
}

/// Anomalies if any match, since those are what is usually meant.
std::vector<World*> worlds_called(std::string_view query, const std::vector<Hex>& hexes,
                                  std::vector<World>& worlds) {
  const std::string name = text::fold(query);
  for (const bool anomaly : {true, false}) {
    std::vector<World*> matches;
    for (World& world : worlds) {
      if (world.anomaly != anomaly) continue;
      if (std::ranges::count(hexes, world.hex) > 0 ||
          (!name.empty() && text::fold(world.name) == name)) {
        matches.push_back(&world);
      }
    }
    if (!matches.empty()) return matches;
  }
  return {};
}

std::string nearest_anomaly(std::string_view query, const std::vector<World>& worlds) {
  std::vector<std::string> names;
  for (const World& world : worlds) {
    if (world.anomaly) names.push_back(world.name);
  }
  return text::did_you_mean(query, names);
}

}  // namespace

void mark_stations(std::vector<World>& worlds, const std::vector<Sector>& sectors,
                   const LoadOptions& options, std::vector<Diagnostic>& diagnostics) {
  if (options.deep_space_stations.empty()) return;
  SectorNames names;
  for (std::size_t i = 0; i < sectors.size(); ++i) names.add(i, sectors[i]);
  for (const std::string& query : options.deep_space_stations) {
    const auto matches = worlds_called(query, hexes_called(query, sectors, names), worlds);
    if (matches.size() == 1) {
      matches.front()->deep_space_station = true;
    } else if (matches.empty()) {
      // It may lie in a sector that was left out.
      diagnostics.push_back({options.sectors.empty() ? Severity::error : Severity::warning, "", 0,
                             fmt::format("input.deep_space_stations: nothing loaded is called {}{}",
                                         excerpt(query), nearest_anomaly(query, worlds))});
    } else {
      diagnostics.push_back(
          {Severity::error, "", 0,
           fmt::format("input.deep_space_stations: {} names {} places; give a sector and a hex",
                       excerpt(query), matches.size())});
    }
  }
}

void mark_stations(std::vector<World>& worlds, const std::vector<Sector>& sectors,
                   const InputFile& file, std::vector<Diagnostic>& diagnostics) {
  const auto order = [](const World& world) { return std::pair(world.anomaly, world.hex); };
  assert(std::ranges::is_sorted(worlds, {}, order));
  SectorNames names;
  for (std::size_t i = 0; i < sectors.size(); ++i) names.add(i, sectors[i]);
  std::vector<const ListedStation*> elsewhere;
  for (const ListedStation& station : file.stations) {
    const auto matches = names.find(station.sector);
    std::vector<World*> found;
    for (const std::size_t i : matches) {
      const Hex hex = to_hex(sectors[i].position, station.hex);
      for (const bool anomaly : {false, true}) {
        for (World& world : std::ranges::equal_range(worlds, std::pair(anomaly, hex), {}, order))
          found.push_back(&world);
      }
    }
    if (matches.empty()) {
      elsewhere.push_back(&station);
    } else if (found.size() == 1) {
      found.front()->deep_space_station = true;
    } else {
      diagnostics.push_back(
          {Severity::warning, file.path, station.line,
           fmt::format("no station is made, as {} {} names {} places; mend or remove the line",
                       station.sector, to_string(station.hex), found.size())});
    }
  }
  if (elsewhere.empty()) return;
  diagnostics.push_back(
      {Severity::note, file.path, elsewhere.front()->line,
       fmt::format(
           "{} of its {} deep-space stations lie in sectors that are not loaded, such as {}",
           elsewhere.size(), file.stations.size(), excerpt(elsewhere.front()->sector))});
}

}  // namespace starlane::formats
