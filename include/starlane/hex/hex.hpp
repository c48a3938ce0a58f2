#pragma once

#include <compare>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "starlane/base/units.hpp"

namespace starlane {

inline constexpr int sector_columns = 32;
inline constexpr int sector_rows = 40;

/// A place in all of space. `x` grows to trailing and `y` to rimward; odd `x` lies half a hex
/// further to rimward. Hexes compare in world order: by `x`, then `y`.
struct Hex {
  std::int32_t x = 0;
  std::int32_t y = 0;
  friend constexpr auto operator<=>(Hex, Hex) = default;
};

/// Where a sector lies. Core is 0,0; `x` grows to trailing and `y` to rimward.
struct SectorPosition {
  std::int32_t x = 0;
  std::int32_t y = 0;
  friend constexpr auto operator<=>(SectorPosition, SectorPosition) = default;
};

/// A hex as its sector numbers it, from 0101 to 3240. Figures beyond reach into the neighbours.
struct LocalHex {
  std::int32_t column = 1;
  std::int32_t row = 1;
  friend constexpr auto operator<=>(LocalHex, LocalHex) = default;
};

constexpr Hex to_hex(SectorPosition sector, LocalHex local) {
  return {(sector_columns * sector.x) + local.column - 1,
          (sector_rows * sector.y) + local.row - sector_rows};
}

inline Parsecs distance(Hex a, Hex b) {
  const int dq = a.x - b.x;
  const int dr = (a.y - (a.x >> 1)) - (b.y - (b.x >> 1));
  return Parsecs{(std::abs(dq) + std::abs(dr) + std::abs(dq + dr)) / 2};
}

SectorPosition sector_position(Hex hex);
LocalHex local_hex(Hex hex);

/// 0 for subsector A, up to 15 for P.
int subsector_index(LocalHex local);

/// Four digits, such as "1910".
std::string to_string(LocalHex local);

/// X and Y, such as "-4,-1".
std::string to_string(SectorPosition position);

}  // namespace starlane
