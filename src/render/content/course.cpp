#include "render/content/course.hpp"

#include <algorithm>
#include <numeric>

namespace starlane::render {

double bow_of(const Galaxy& galaxy, Hex from, Hex to) {
  // In axial coordinates, the line meets a hex's centre at every whole multiple of its least step.
  const int steps = std::gcd(to.x - from.x, (to.y - (to.x >> 1)) - (from.y - (from.x >> 1)));
  const Point start = centre_of(from);
  const Point way = centre_of(to) - start;
  for (int step = 1; step < steps; ++step) {
    if (!galaxy.world_at(hex_near(start + way * (static_cast<double>(step) / steps)))) continue;
    // Toward the top, away from the world's name; and longer jumps further, so that they nest.
    const double bow = 0.22 + (0.06 * std::min(steps, 5));
    return from < to ? bow : -bow;
  }
  return 0;
}

Line course_of(Hex from, Hex to, double bow) {
  const Point start = centre_of(from);
  const Point way = centre_of(to) - start;
  if (bow == 0) return {start, start + way * 0.5, start + way};
  constexpr int pieces = 16;
  Line line;
  for (int piece = 0; piece <= pieces; ++piece) {
    const double share = static_cast<double>(piece) / pieces;
    line.push_back(start + way * share + way.unit().left() * (4 * bow * share * (1 - share)));
  }
  return line;
}

Line cut_course(const Galaxy& galaxy, Hex a, Hex b) {
  const auto [from, to] = std::minmax(a, b);
  // Half way to the next hex down is where the upper world has its name.
  const bool down_a_name = from.x == to.x && to.y == from.y + 1;
  return course_of(from, to, down_a_name ? 0.45 : bow_of(galaxy, from, to));
}

}  // namespace starlane::render
