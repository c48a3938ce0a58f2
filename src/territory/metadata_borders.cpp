#include "territory/metadata_borders.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "hex/outline.hpp"
#include "hex/outline_walk.hpp"
#include "territory/border_looks.hpp"

namespace starlane::territory {
namespace {

/// It bears the allegiance of a world on its path, if there is one.
Border around_free_hexes(const std::vector<Hex>& path, const Galaxy& galaxy) {
  Border border{.colour = "Gray"};
  for (const Hex hex : path) {
    if (const auto world = galaxy.world_at(hex))
      border.allegiance = galaxy.worlds()[*world].allegiance;
  }
  return border;
}

}  // namespace

std::vector<Border> metadata_borders(SectorPosition sector, std::span<const Holding> holdings,
                                     const Galaxy& galaxy) {
  std::vector<Border> borders;
  std::vector<Holding> without_holes(holdings.begin(), holdings.end());
  for (Holding& holding : without_holes) {
    borders.push_back(holding.border);
    holding.hexes = hexes_within(holding.border.path);
  }
  const auto holders = holders_in(sector, holdings);
  std::map<const Holding*, std::set<Hex>> hidden;  // By their holders, and null for none.
  for (const auto& [hex, shown] : holders_in(sector, without_holes)) {
    const Holding* holder = holders.contains(hex) ? holders.at(hex) : nullptr;
    if (holder == nullptr || holder->polity != shown->polity) hidden[holder].insert(hex);
  }
  for (auto& [holder, hexes] : hidden) {
    for (std::vector<Hex>& path : walks_around(std::move(hexes))) {
      borders.push_back(holder == nullptr ? around_free_hexes(path, galaxy)
                                          : look_of(holder->border));
      borders.back().path = std::move(path);
    }
  }
  return borders;
}

std::vector<Holding> claimed_holdings(SectorPosition sector,
                                      const std::map<Polity, std::set<Hex>>& claims,
                                      const Polities& polities) {
  const auto is_home = [&](Hex hex) { return sector_position(hex) == sector; };
  std::vector<Holding> holdings;
  for (const auto& [polity, area] : claims) {
    for (std::set<Hex>& piece : pieces_of(area)) {
      if (std::ranges::none_of(piece, is_home)) continue;
      Border border{.path = walks_around(piece).front(), .allegiance = polity};
      holdings.push_back({std::move(border), polity, std::move(piece)});
    }
    name_newcomer(polity, holdings, sector, polities);
  }
  return holdings;
}

}  // namespace starlane::territory
