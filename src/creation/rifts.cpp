#include "creation/rifts.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "hex/outline_walk.hpp"

namespace starlane::creation {
namespace {

/// About how many parsecs an area of so many hexes is across.
int span_of(std::size_t hexes) {
  std::size_t side = 1;
  while (side * side < hexes) ++side;
  return static_cast<int>(side);
}

/// Adds the hexes of a walk that keeps to one of the six directions, give or take one.
void carve_half(std::set<Hex>& hexes, Hex from, int direction, int length, int half_width,
                Dice& dice) {
  int bend = 0;
  for (int step = 0; step < length; ++step) {
    const int taper = std::min(half_width, 2 * half_width * (length - step) / length);
    const int radius = taper + draw_between(dice, 0, 1);
    for (int x = from.x - radius; x <= from.x + radius; ++x) {
      for (int y = from.y - radius; y <= from.y + radius; ++y) {
        if (distance(from, {x, y}) <= Parsecs{radius}) hexes.insert({x, y});
      }
    }
    if (draw_percent(dice, 40)) bend = draw_between(dice, -1, 1);
    from = neighbours(from).at(static_cast<std::size_t>((direction + bend + 6) % 6));
  }
}

}  // namespace

Rifts carve_rifts(const std::vector<Hex>& area, int count, const Dice& dice) {
  constexpr int greatest_half_width = 5;
  const int span = span_of(area.size());
  Rifts rifts;
  for (std::int64_t number = 0; number < count; ++number) {
    Dice own = dice.about(number);
    const Hex middle = draw_one_of(own, area);
    const int direction = draw_between(own, 0, 2);
    const int half_width = std::min(greatest_half_width, span * draw_between(own, 6, 9) / 100);
    for (const int way : {direction, direction + 3}) {
      const int length = 1 + (span * draw_between(own, 35, 60) / 100);
      carve_half(rifts.hexes, middle, way, length, half_width, own);
    }
    rifts.middles.push_back(middle);
  }
  return rifts;
}

}  // namespace starlane::creation
