#include "territory/holding.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <utility>

#include "hex/outline.hpp"

namespace starlane::territory {
namespace {

/// The polity of each world of the sector, before any edit.
std::map<Hex, Polity> filed_polities(const Sector& sector, const Galaxy& galaxy,
                                     const Polities& polities, const std::set<Hex>& realigned) {
  std::map<Hex, Polity> filed;
  for (int column = 1; column <= sector_columns; ++column) {
    const Hex last = to_hex(sector.position, {column, sector_rows});
    auto world = std::ranges::lower_bound(galaxy.worlds(), to_hex(sector.position, {column, 1}), {},
                                          &World::hex);
    for (; world != galaxy.worlds().end() && world->hex <= last; ++world) {
      if (!realigned.contains(world->hex)) filed.emplace(world->hex, polities.of(*world));
    }
  }
  for (const auto& [hex, allegiance] : sector.filed_allegiances) {
    filed.erase(hex);
    if (allegiance) filed.emplace(hex, polities.of(*allegiance, sector.position));
  }
  return filed;
}

/// Some borders have no code, or one that their worlds do not use, as "Zz" around "ZzCo". Such a
/// border is of the polity that has most of its worlds.
Polity polity_within(const Polity& coded, const std::set<Hex>& hexes,
                     const std::map<Hex, Polity>& worlds) {
  std::map<Polity, int> inside;
  int total = 0;
  for (const auto& [hex, polity] : worlds) {
    if (polity == coded && !coded.empty()) return coded;
    if (!hexes.contains(hex)) continue;
    ++inside[polity];
    ++total;
  }
  for (const auto& [polity, count] : inside) {
    if (2 * count > total && !polity.empty()) return polity;
  }
  return coded;
}

}  // namespace

std::vector<Holding> charted_holdings(const Sector& sector, const Galaxy& galaxy,
                                      const Polities& polities, const std::set<Hex>& realigned) {
  if (sector.borders.empty()) return {};
  const std::map<Hex, Polity> worlds = filed_polities(sector, galaxy, polities, realigned);
  std::vector<Holding> holdings;
  for (const Border& border : sector.borders) {
    std::set<Hex> hexes = hexes_within(border.path);
    Polity polity = polity_within(polities.of(border.allegiance, sector.position), hexes, worlds);
    holdings.push_back({border, std::move(polity), std::move(hexes)});
  }
  return holdings;
}

std::map<Hex, const Holding*> holders_in(SectorPosition sector, std::span<const Holding> holdings) {
  const auto is_home = [&](Hex hex) { return sector_position(hex) == sector; };
  std::multimap<std::ptrdiff_t, const Holding*, std::greater<>> largest_first;
  for (const Holding& holding : holdings)
    largest_first.emplace(std::ranges::count_if(holding.hexes, is_home), &holding);
  std::map<Hex, const Holding*> holders;
  for (const auto& [size, holding] : largest_first) {
    for (const Hex hex : holding->hexes) {
      if (is_home(hex)) holders[hex] = holding;
    }
  }
  return holders;
}

}  // namespace starlane::territory
