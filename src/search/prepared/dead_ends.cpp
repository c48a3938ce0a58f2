#include "search/prepared/dead_ends.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::search {

DeadEnds::DeadEnds(const Graph& graph) : way_out_(graph.node_count()) {
  IdVector<NodeId, std::size_t> degree(graph.node_count());
  for (const NodeId node : graph.nodes()) degree[node] = graph.arcs(node).size();
  for (NodeId leaf : graph.nodes()) {
    while (degree[leaf] == 1) {
      const auto unpeeled = [&](const Arc& arc) { return degree[arc.head] > 0; };
      const auto arcs = graph.arcs(leaf);
      assert(std::ranges::count_if(arcs, unpeeled) == 1);
      const NodeId stem = std::ranges::find_if(arcs, unpeeled)->head;
      way_out_[leaf] = stem;
      degree[leaf] = 0;
      --degree[stem];
      leaf = stem;
    }
  }
}

void DeadEnds::Filter::aim_at(NodeId goal) {
  const IdVector<NodeId, NodeId>& way_out = dead_ends_->way_out_;
  for (NodeId node = goal_; node.valid(); node = way_out[node]) {
    barred_from_[node] = way_out[node];
  }
  goal_ = goal;
  for (NodeId node = goal_; node.valid(); node = way_out[node]) barred_from_[node] = {};
}

}  // namespace starlane::search
