#include "hex/outline.hpp"

#include <algorithm>
#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/algorithms/union.hpp>
#include <boost/geometry/geometries/geometries.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <cassert>

BOOST_GEOMETRY_REGISTER_POINT_2D(starlane::LatticePoint, std::int32_t, cs::cartesian, x, y)

namespace starlane {
namespace {

using Polygon = boost::geometry::model::polygon<LatticePoint>;
using Polygons = boost::geometry::model::multi_polygon<Polygon>;

/// Hexes adjoin as the bricks of a wall on its side do, and bricks give a union far fewer corners
/// to look at. This is the rectangle of one column from `first` down to `last`. Its `x` counts the
/// gaps between columns, and its `y` is that of the lattice.
Polygon strip(Hex first, Hex last) {
  assert(first.x == last.x && first.y <= last.y);
  const int x = first.x;
  const int top = lattice_centre(first).y - 1;
  const int bottom = lattice_centre(last).y + 1;
  return {{{x, top}, {x, bottom}, {x + 1, bottom}, {x + 1, top}, {x, top}}};
}

/// The area column by column. The strips of one column never touch, so they need no union.
std::vector<Polygons> columns_of(const std::set<Hex>& area) {
  std::vector<Polygons> columns;
  for (auto next = area.begin(); next != area.end();) {
    if (next == area.begin() || std::prev(next)->x != next->x) columns.emplace_back();
    const Hex first = *next;
    Hex last = first;
    for (++next; next != area.end() && *next == Hex{last.x, last.y + 1}; ++next) last = *next;
    columns.back().push_back(strip(first, last));
  }
  return columns;
}

/// Halving keeps both operands small.
Polygons union_of(std::span<const Polygons> parts) {
  if (parts.size() <= 1) return parts.empty() ? Polygons{} : parts.front();
  const std::size_t half = parts.size() / 2;
  Polygons whole;
  boost::geometry::union_(union_of(parts.first(half)), union_of(parts.subspan(half)), whole);
  return whole;
}

/// Turns a ring around bricks into that around their hexes, where each upright side is a zigzag.
Outline::Ring around_hexes(const Polygon::ring_type& bricks) {
  assert(bricks.size() > 1 && bricks.front() == bricks.back());
  Outline::Ring ring;
  LatticePoint at = bricks.front();
  for (const LatticePoint corner : bricks) {
    while (at != corner) {
      ring.push_back({(3 * at.x) - 2 + ((at.x + at.y) & 1), at.y});
      at.x += std::clamp(corner.x - at.x, -1, 1);
      at.y += std::clamp(corner.y - at.y, -1, 1);
    }
  }
  return ring;
}

}  // namespace

std::vector<Outline> outlines_of(const std::set<Hex>& area) {
  std::vector<Outline> outlines;
  for (const Polygon& polygon : union_of(columns_of(area))) {
    Outline& outline = outlines.emplace_back(Outline{around_hexes(polygon.outer())});
    for (const auto& hole : polygon.inners()) outline.holes.push_back(around_hexes(hole));
  }
  return outlines;
}

std::set<Hex> hexes_within(std::span<const Hex> walk) {
  std::set<Hex> area(walk.begin(), walk.end());
  if (walk.empty()) return area;
  Polygon::ring_type ring;
  for (const Hex hex : walk) ring.push_back(lattice_centre(hex));
  ring.push_back(ring.front());

  const auto [left, right] = std::ranges::minmax(walk, {}, &Hex::x);
  const auto [top, bottom] = std::ranges::minmax(walk, {}, &Hex::y);
  for (int x = left.x; x <= right.x; ++x) {
    for (int y = top.y; y <= bottom.y; ++y) {
      if (boost::geometry::covered_by(lattice_centre({x, y}), ring)) area.insert({x, y});
    }
  }
  return area;
}

}  // namespace starlane
