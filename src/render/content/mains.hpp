#pragma once

#include <array>
#include <string>
#include <vector>

#include "render/options.hpp"
#include "starlane/galaxy/galaxy.hpp"

/// A main is a group of worlds among which a ship of jump-1 can travel.
namespace starlane::render {

/// For each world, how many its main has; 0 if they would be fewer than `least`.
IdVector<WorldId, int> main_sizes_of(const Galaxy& galaxy, int least);

/// The mains of one colour.
struct MainBand {
  int least = 0;  ///< In worlds.
  std::string label;
  Colour colour;
  Colour other_colour;  ///< In the options' other theme.
};

/// The shortest first.
std::vector<MainBand> main_bands_of(const Options& options);

/// The three adjoining hexes that follow `hex` in world order.
constexpr std::array<Hex, 3> later_neighbours(Hex hex) {
  const int upper_row = hex.y - 1 + (hex.x & 1);
  return {{{hex.x, hex.y + 1}, {hex.x + 1, upper_row}, {hex.x + 1, upper_row + 1}}};
}

}  // namespace starlane::render
