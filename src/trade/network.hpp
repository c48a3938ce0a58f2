#pragma once

#include "search/components.hpp"
#include "search/graph.hpp"
#include "search/heuristics.hpp"
#include "trade/traders.hpp"

namespace starlane::trade {

/// A world's node has the world's number, so the search's tie rule follows world order.
inline search::NodeId node_of(WorldId world) { return search::NodeId{world.value}; }
inline WorldId world_of(search::NodeId node) { return WorldId{node.value}; }

/// The links between open worlds, as the search sees them. Links are numbered by their two ends.
struct Network {
  search::Graph graph;
  search::Layout layout;
  search::Components components;
};

Network build_network(const Traders& traders, const Rules& rules, int threads);

/// What a link costs before any route has used it.
Cost first_cost(const Trader& a, const Trader& b, const Rules::Links& rules);

/// What a link costs after one more route has used it.
inline Cost discounted(const search::Link& link, const Rules& rules) {
  const Cost excess = link.cost - link.floor;
  if (excess * rules.links.settle_ratio <= link.floor) return link.cost;
  return link.cost - Cost{(excess.value + rules.route_reuse - 1) / rules.route_reuse};
}

}  // namespace starlane::trade
