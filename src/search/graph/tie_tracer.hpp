#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "search/graph/graph.hpp"

namespace starlane::search {

/// Finds the path of the tie rule after a search back from the goal, whose own parents follow that
/// rule from the wrong end. It walks all least-cost paths, and notes the earliest way into each
/// node.
class TieTracer {
 public:
  /// `graph` must outlive this.
  explicit TieTracer(const Graph& graph) : graph_(&graph), earliest_(graph.node_count()) {}

  /// Writes the nodes from the origin to `goal`. `to_go(node)` is exact on every least-cost path.
  /// If `known.knows(node)`, the way there is `known.before(node)`, which is none at the origin.
  /// `tied` has the known nodes where a least-cost path leaves them, and serves as scratch space.
  void trace(NodeId goal, auto to_go, const auto& known, std::vector<NodeId>& tied,
             std::vector<NodeId>& path) {
    for (std::size_t next = 0; next < tied.size(); ++next) {
      const NodeId tail = tied[next];
      if (tail == goal) continue;
      const Cost left = to_go(tail);
      for (const Arc& arc : graph_->arcs(tail)) {
        if (arc.cost() + to_go(arc.head) != left || known.knows(arc.head)) continue;
        NodeId& before = earliest_[arc.head];
        if (!before.valid()) tied.push_back(arc.head);
        before = std::min(before, tail);
      }
    }
    path.clear();
    for (NodeId node = goal; node.valid();) {
      path.push_back(node);
      node = known.knows(node) ? known.before(node) : earliest_[node];
    }
    std::ranges::reverse(path);
    for (const NodeId node : tied) earliest_[node] = {};
  }

 private:
  const Graph* graph_;
  IdVector<NodeId, NodeId> earliest_;
};

}  // namespace starlane::search
