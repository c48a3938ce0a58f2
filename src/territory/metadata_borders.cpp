#include "territory/metadata_borders.hpp"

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

}  // namespace starlane::territory
