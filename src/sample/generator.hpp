#pragma once

#include <cstdint>

#include "starlane/galaxy/galaxy.hpp"

namespace starlane::sample {

struct Blueprint {
  std::uint64_t seed = 1;
  int columns = 2 * sector_columns;  ///< The area to fill, in hexes; it may end inside a sector.
  int rows = 2 * sector_rows;
  int density_percent = 40;  ///< Of the hexes outside rifts.
};

/// The galaxy that ships in data/sample/.
inline constexpr Blueprint shipped_blueprint{.seed = 11, .density_percent = 35};

/// A galaxy with rifts and polities. The same blueprint always gives the same galaxy.
Galaxy generate_galaxy(const Blueprint& blueprint);

}  // namespace starlane::sample
