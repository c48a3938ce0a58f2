#pragma once

#include <vector>

#include "starlane/galaxy/world.hpp"

namespace starlane::formats {

/// The lists that make up one sector. Their worlds lie as if it were at 0,0.
struct SectorLists {
  SectorPosition position;
  std::vector<std::vector<World>*> lists;
};

/// Empties the lists into one, with each world at its place. The anomalies come last, and both
/// parts are in world order. That is how a `Galaxy` keeps them, so a world is moved only this once.
std::vector<World> gather_worlds(std::vector<SectorLists> sectors);

}  // namespace starlane::formats
