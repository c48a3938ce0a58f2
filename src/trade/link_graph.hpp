#pragma once

#include "jump/jump_graph.hpp"
#include "trade/model/barrier_index.hpp"
#include "trade/model/trading_worlds.hpp"

namespace starlane::trade {

/// A world's node has the world's number, so the search's tie rule follows world order.
inline search::NodeId node_of(WorldId world) { return search::NodeId{world.value}; }
inline WorldId world_of(search::NodeId node) { return WorldId{node.value}; }

/// The links between open worlds, as the search sees them.
using LinkGraph = jump::JumpGraph;

LinkGraph build_link_graph(const TradingWorlds& trading_worlds, const Rules& rules,
                           const BarrierIndex& barriers, int threads);

/// What a link costs before any route has used it.
Cost first_cost(const TradingWorld& a, const TradingWorld& b, const Rules::Links& rules);

}  // namespace starlane::trade
