#pragma once

#include "starlane/galaxy/galaxy.hpp"
#include "trade/groundwork.hpp"
#include "trade/history/trail.hpp"

namespace starlane::trade {

/// A finished run with the same rules, and worlds in the same hexes, as the one to follow it.
struct Precedent {
  const Galaxy& galaxy;
  Groundwork groundwork;
  Trail trail;
};

}  // namespace starlane::trade
