#pragma once

#include <compare>

#include "starlane/hex/hex.hpp"

namespace starlane {

struct SubsectorPosition {
  SectorPosition sector;
  int index = 0;  ///< 0 for subsector A, up to 15 for P.
  friend constexpr auto operator<=>(SubsectorPosition, SubsectorPosition) = default;
};

inline SubsectorPosition subsector_position(Hex hex) {
  return {sector_position(hex), subsector_index(local_hex(hex))};
}

}  // namespace starlane
