#pragma once

#include <span>

#include "trade/link_graph.hpp"
#include "trade/pairs/pairs.hpp"

namespace starlane::trade {

/// What a run works out before its first route.
struct Groundwork {
  Traders traders;
  LinkGraph links;
  Pairs pairs;
};

/// Throws `Error` if there are more links or pairs than a run can take.
Groundwork lay_groundwork(const Galaxy& galaxy, const Rules& rules, std::span<const WorldId> closed,
                          const Barriers& barriers, int threads);

}  // namespace starlane::trade
