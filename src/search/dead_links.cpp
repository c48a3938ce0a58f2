#include "search/dead_links.hpp"

#include "search/heuristics.hpp"

namespace starlane::search {

DeadLinks::DeadLinks(Graph& graph)
    : graph_(&graph), search_(graph.node_count(), BucketQueue(graph.least_floor() * 4)) {}

void DeadLinks::sweep(NodeId node) {
  const std::span<const Arc> arcs = graph_->arcs(node);
  if (arcs.size() < 2) return;
  search_.start(node);
  search_.run(*graph_, NoHeuristic{}, {.bound = arcs.back().cost(), .budget = 24});
  dead_.clear();
  for (const Arc& arc : arcs) {
    if (search_.label(arc.head).cost < arc.cost()) dead_.push_back(arc.link);
  }
  for (const LinkId link : dead_) graph_->drop(link);
}

}  // namespace starlane::search
