#pragma once

#include "search/graph/components.hpp"
#include "search/graph/graph.hpp"
#include "search/heuristics/heuristics.hpp"
#include "trade/traders.hpp"

namespace starlane::trade {

/// A world's node has the world's number, so the search's tie rule follows world order.
inline search::NodeId node_of(WorldId world) { return search::NodeId{world.value}; }
inline WorldId world_of(search::NodeId node) { return WorldId{node.value}; }

/// The links between open worlds, as the search sees them. Links are numbered by their two ends.
struct LinkGraph {
  search::Graph graph;
  search::Embedding embedding;
  search::Components components;
};

LinkGraph build_link_graph(const Traders& traders, const Rules& rules, int threads);

/// What a link costs before any route has used it.
Cost first_cost(const Trader& a, const Trader& b, const Rules::Links& rules);

}  // namespace starlane::trade
