#include "render/drawing/culling.hpp"

#include <cstddef>

namespace starlane::render {
namespace {

/// A bit for each side of `window` that the point lies beyond: its Cohen-Sutherland outcode.
unsigned sides_beyond(Point point, const Box& window) {
  return (point.x < window.left ? 1U : 0U) | (point.x > window.right ? 2U : 0U) |
         (point.y < window.top ? 4U : 0U) | (point.y > window.bottom ? 8U : 0U);
}

}  // namespace

bool is_out_of_sight(const Line& figure, const Box& window) {
  unsigned shared = ~0U;
  for (const Point point : figure) {
    shared &= sides_beyond(point, window);
    if (shared == 0) return false;
  }
  return true;
}

void cut_corners_out_of_sight(const Line& figure, const Box& window, Line& kept) {
  kept.clear();
  for (std::size_t i = 0; i < figure.size(); ++i) {
    const bool hidden = i > 0 && i + 1 < figure.size() &&
                        (sides_beyond(kept.back(), window) & sides_beyond(figure[i], window) &
                         sides_beyond(figure[i + 1], window)) != 0;
    if (!hidden) kept.push_back(figure[i]);
  }
}

}  // namespace starlane::render
