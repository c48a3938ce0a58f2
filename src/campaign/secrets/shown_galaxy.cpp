#include "campaign/secrets/shown_galaxy.hpp"

#include <utility>
#include <vector>

namespace starlane::campaign {

std::set<std::string> codes_in_use(const Galaxy& galaxy) {
  std::set<std::string> codes;
  // A code without a name of its own takes that of its first two letters.
  const auto add_code = [&](const std::string& code) { codes.insert({code, code.substr(0, 2)}); };
  const auto add = [&](const auto& all) {
    for (const auto& each : all) add_code(each.allegiance);
  };
  add(galaxy.worlds());
  add(galaxy.anomalies());
  for (const Sector& sector : galaxy.sectors()) {
    add(sector.borders);
    add(sector.regions);
    add(sector.routes);
    for (const auto& [hex, code] : sector.painted) add_code(code);
  }
  return codes;
}

Galaxy only_what_is_shown(const Galaxy& galaxy, const std::set<std::string>& codes) {
  const auto is_unused = [&](const auto& entry) { return !codes.contains(entry.first); };
  std::vector<Sector> sectors = galaxy.sectors();
  for (Sector& sector : sectors) {
    sector.original = {};
    std::erase_if(sector.allegiances, is_unused);
    std::erase_if(sector.colours, is_unused);
  }
  std::vector<World> worlds = galaxy.worlds();
  worlds.insert(worlds.end(), galaxy.anomalies().begin(), galaxy.anomalies().end());
  return {std::move(sectors), std::move(worlds)};
}

}  // namespace starlane::campaign
