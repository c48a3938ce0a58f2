#include "search/routing/back_search.hpp"

#include <algorithm>
#include <cassert>
#include <cstddef>

namespace starlane::search {

BackSearch::BackSearch(const Graph& graph, QueueKind queue)
    : graph_(&graph),
      search_(graph.node_count(), queue_for(graph, queue)),
      known_(graph.node_count()),
      earliest_(graph.node_count()) {}

void BackSearch::begin(NodeId origin) {
  origin_ = origin;
  known_.start(origin);
}

void BackSearch::start(NodeId goal) {
  assert(origin_.valid() && "begin comes first");
  goal_ = goal;
  known_.update();
  met_.clear();
  search_.start(goal);
}

/// The search's own parents follow the tie rule from the wrong end. So this walks all least-cost
/// paths, from where they leave the known routes, and notes the earliest way into each node.
std::span<const NodeId> BackSearch::trace() {
  std::vector<NodeId>& tied = met_;
  std::erase_if(tied, [&](NodeId node) {
    return known_.cost(node) + cost_from_goal(node) != cost_from_goal(origin_);
  });
  for (std::size_t next = 0; next < tied.size(); ++next) {
    const NodeId tail = tied[next];
    const Cost to_go = cost_from_goal(tail);
    if (tail == goal_) continue;
    for (const Arc& arc : graph_->arcs(tail)) {
      if (arc.cost() + cost_from_goal(arc.head) != to_go || known_.knows(arc.head)) continue;
      NodeId& before = earliest_[arc.head];
      if (!before.valid()) tied.push_back(arc.head);
      before = std::min(before, tail);
    }
  }
  nodes_.clear();
  for (NodeId node = goal_; node.valid();) {
    nodes_.push_back(node);
    node = known_.knows(node) ? known_.before(node) : earliest_[node];
  }
  std::ranges::reverse(nodes_);
  assert(nodes_.front() == origin_);
  for (const NodeId node : tied) earliest_[node] = {};
  return nodes_;
}

}  // namespace starlane::search
