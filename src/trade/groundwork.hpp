#pragma once

#include <span>

#include "trade/link_graph.hpp"

namespace starlane::trade {

/// What a run works out before it looks for pairs.
struct Groundwork {
  Traders traders;
  BarrierIndex barriers;
  LinkGraph links;
};

/// Throws `Error` if there are more links than a run can take.
Groundwork lay_groundwork(const Galaxy& galaxy, const Rules& rules, std::span<const WorldId> closed,
                          const Barriers& barriers, int threads);

}  // namespace starlane::trade
