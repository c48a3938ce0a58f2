#pragma once

#include <span>

#include "trade/link_graph.hpp"

namespace starlane::trade {

/// What a run works out before it looks for pairs.
struct PreparedGalaxy {
  TradingWorlds trading_worlds;
  BarrierIndex barriers;
  LinkGraph links;
};

/// Throws `Error` if there are more links than a run can take.
PreparedGalaxy prepare_galaxy(const Galaxy& galaxy, const Rules& rules,
                              std::span<const WorldId> closed, const Barriers& barriers,
                              int threads);

}  // namespace starlane::trade
