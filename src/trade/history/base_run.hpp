#pragma once

#include "starlane/galaxy/galaxy.hpp"
#include "trade/history/pair_log.hpp"
#include "trade/prepared_galaxy.hpp"

namespace starlane::trade {

/// A finished run with the same rules, and worlds in the same hexes, as the one to follow it.
struct BaseRun {
  const Galaxy& galaxy;
  PreparedGalaxy prepared;
  PairLog pair_log;
};

}  // namespace starlane::trade
