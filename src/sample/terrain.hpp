#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

#include "base/random.hpp"
#include "sample/generator.hpp"

namespace starlane::sample {

struct Plot {
  bool rift = false;
  std::optional<std::size_t> polity;
};

/// The lie of the land, before there are worlds.
struct Terrain {
  std::map<Hex, Plot> plots;
  std::vector<Hex> rift_centres;
  std::vector<Hex> seats;  ///< Each polity's capital. Its land is one piece around it.
};

Terrain shape_terrain(const Blueprint& blueprint, Random& random);

}  // namespace starlane::sample
