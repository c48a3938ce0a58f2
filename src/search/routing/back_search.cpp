#include "search/routing/back_search.hpp"

#include <cassert>

namespace starlane::search {

BackSearch::BackSearch(const Graph& graph, QueueKind queue)
    : search_(graph.node_count(), queue_for(graph, queue)),
      known_(graph.node_count()),
      tracer_(graph) {}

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

std::span<const NodeId> BackSearch::trace() {
  const auto to_go = [&](NodeId node) { return cost_from_goal(node); };
  std::erase_if(met_,
                [&](NodeId node) { return known_.cost(node) + to_go(node) != to_go(origin_); });
  tracer_.trace(goal_, to_go, known_, met_, nodes_);
  assert(nodes_.front() == origin_);
  return nodes_;
}

}  // namespace starlane::search
