#pragma once

#include <set>
#include <span>
#include <vector>

#include "starlane/hex/hex.hpp"

namespace starlane {

/// A point of the lattice that holds every hex's centre and corners, so that outlines are exact.
/// A hex is four steps wide and two high.
struct LatticePoint {
  std::int32_t x = 0;
  std::int32_t y = 0;
  friend constexpr auto operator<=>(LatticePoint, LatticePoint) = default;
};

constexpr LatticePoint lattice_centre(Hex hex) { return {3 * hex.x, (2 * hex.y) + (hex.x & 1)}; }

/// The edge of one connected area. A ring lists each corner once, and runs so that the area lies
/// to the left as seen on a map.
struct Outline {
  using Ring = std::vector<LatticePoint>;
  Ring outer;
  std::vector<Ring> holes;
};

std::vector<Outline> outlines_of(const std::set<Hex>& area);

/// The hexes on a closed walk, such as a border in sector metadata, and all that it encloses.
std::set<Hex> hexes_within(std::span<const Hex> walk);

}  // namespace starlane
