#include "hex/outline_walk.hpp"

#include <cassert>
#include <utility>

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

std::set<Hex> take_first_piece(std::set<Hex>& area) {
  std::set<Hex> piece;
  for (std::vector<Hex> open{*area.begin()}; !open.empty();) {
    const Hex hex = open.back();
    open.pop_back();
    if (area.erase(hex) == 0) continue;
    piece.insert(hex);
    for (const Hex next : neighbours(hex)) open.push_back(next);
  }
  return piece;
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

std::vector<std::set<Hex>> pieces_of(std::set<Hex> area) {
  std::vector<std::set<Hex>> pieces;
  while (!area.empty()) pieces.push_back(take_first_piece(area));
  return pieces;
}

std::vector<std::vector<Hex>> walks_around(std::set<Hex> area) {
  std::vector<std::vector<Hex>> walks;
  for (const std::set<Hex>& piece : pieces_of(std::move(area)))
    walks.push_back(walk_from_first(piece));
  return walks;
}

}  // namespace starlane
