#pragma once

#include <set>
#include <vector>

#include "creation/chance.hpp"

namespace starlane::creation {

struct Rifts {
  std::set<Hex> hexes;
  std::vector<Hex> middles;  ///< One of each, within the area.
};

/// So many wandering bands through `area`, each widest half way. More rifts leave the first ones
/// as they are.
Rifts carve_rifts(const std::vector<Hex>& area, int count, const Dice& dice);

}  // namespace starlane::creation
