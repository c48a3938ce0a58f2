#include "hex/outline_walk.hpp"

#include <cassert>

namespace starlane {
namespace {

/// Follows the outer edge side by side, from the top of the first hex until it is back there.
std::vector<Hex> walk_from_first(const std::set<Hex>& area) {
  assert(!area.empty());
  std::vector<Hex> walk{*area.begin()};
  std::size_t side = 0;
  do {
    const Hex ahead = neighbours(walk.back())[(side + 1) % 6];
    const bool blocked = area.contains(ahead);
    if (blocked) walk.push_back(ahead);
    side = (side + (blocked ? 5 : 1)) % 6;
  } while (walk.back() != walk.front() || side != 0);
  return walk;
}

void erase_piece(std::set<Hex>& area, Hex start) {
  for (std::vector<Hex> open{start}; !open.empty();) {
    const Hex hex = open.back();
    open.pop_back();
    if (area.erase(hex) == 0) continue;
    for (const Hex next : neighbours(hex)) open.push_back(next);
  }
}

}  // namespace

std::array<Hex, 6> neighbours(Hex hex) {
  const auto [x, y] = hex;
  const int below = y + (x & 1);
  return {{{x, y - 1},
           {x + 1, below - 1},
           {x + 1, below},
           {x, y + 1},
           {x - 1, below},
           {x - 1, below - 1}}};
}

std::vector<std::vector<Hex>> walks_around(std::set<Hex> area) {
  std::vector<std::vector<Hex>> walks;
  while (!area.empty()) {
    walks.push_back(walk_from_first(area));
    erase_piece(area, walks.back().front());
  }
  return walks;
}

}  // namespace starlane
