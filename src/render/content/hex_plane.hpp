#pragma once

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numbers>
#include <set>
#include <vector>

#include "hex/outline.hpp"
#include "render/drawing/geometry.hpp"

/// Where hexes lie on the plane, in parsecs.
namespace starlane::render {

/// Hexes are flat-topped and one parsec from flat to flat, which puts columns this far apart.
inline constexpr double column_pitch = std::numbers::sqrt3 / 2;

inline Point to_point(LatticePoint point) { return {point.x * column_pitch / 3, point.y / 2.0}; }
inline Point centre_of(Hex hex) { return to_point(lattice_centre(hex)); }

/// The hex of the nearest column whose centre is nearest.
inline Hex hex_near(Point point) {
  const auto x = static_cast<int>(std::lround(point.x / column_pitch));
  return {x, static_cast<int>(std::lround(point.y - ((x & 1) / 2.0)))};
}

inline constexpr int subsector_count = 16;

/// A block of whole columns and rows, both corners included.
struct HexBlock {
  Hex first;
  Hex last;

  static HexBlock of_sector(SectorPosition sector) {
    return {to_hex(sector, {1, 1}), to_hex(sector, {sector_columns, sector_rows})};
  }
  /// `index` is 0 for subsector A, up to 15 for P.
  static HexBlock of_subsector(SectorPosition sector, int index) {
    assert(index >= 0 && index < subsector_count);
    constexpr int columns = sector_columns / 4;
    constexpr int rows = sector_rows / 4;
    const Hex corner = to_hex(sector, {1 + (index % 4 * columns), 1 + (index / 4 * rows)});
    return {corner, {corner.x + columns - 1, corner.y + rows - 1}};
  }

  bool empty() const { return last.x < first.x || last.y < first.y; }
  bool contains(Hex hex) const {
    return hex.x >= first.x && hex.x <= last.x && hex.y >= first.y && hex.y <= last.y;
  }
  HexBlock grown(int by) const {
    return {{first.x - by, first.y - by}, {last.x + by, last.y + by}};
  }
  HexBlock within(const HexBlock& other) const {
    return {{std::max(first.x, other.first.x), std::max(first.y, other.first.y)},
            {std::min(last.x, other.last.x), std::min(last.y, other.last.y)}};
  }
  HexBlock with(Hex hex) const {
    return {{std::min(first.x, hex.x), std::min(first.y, hex.y)},
            {std::max(last.x, hex.x), std::max(last.y, hex.y)}};
  }

  /// The block's share of the plane. The boxes of adjoining blocks meet without a gap.
  Box box() const {
    return {(first.x - 0.5) * column_pitch, first.y - 0.25, (last.x + 0.5) * column_pitch,
            last.y + 0.75};
  }

  /// In world order.
  std::vector<Hex> hexes() const {
    std::vector<Hex> all;
    for (int x = first.x; x <= last.x; ++x) {
      for (int y = first.y; y <= last.y; ++y) all.push_back({x, y});
    }
    return all;
  }
};

/// The corners of a hex around 0,0.
Line hex_corners();

/// The hexes no further than `radius` from `centre`.
std::set<Hex> hexes_around(Hex centre, Parsecs radius);

/// Around the hexes, and around the holes among them.
std::vector<Line> rings_around(const std::set<Hex>& area);

}  // namespace starlane::render
