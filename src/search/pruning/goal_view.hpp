#pragma once

#include <cassert>
#include <vector>

#include "search/graph/graph.hpp"

namespace starlane::search {

/// A graph without its last-hop arcs, but for those into the goal. Aim it again after any change.
class GoalView {
 public:
  explicit GoalView(const Graph& graph) : graph_(&graph), beside_goal_(graph.node_count()) {}

  void aim_at(NodeId goal) {
    for (const NodeId neighbour : neighbours_) beside_goal_[neighbour] = false;
    neighbours_.clear();
    goal_ = goal;
    if (!graph_->has_last_hop_arcs_into(goal)) return;
    for (const Arc& back : graph_->arcs(goal)) {
      beside_goal_[back.head] = true;
      neighbours_.push_back(back.head);
    }
  }

  void for_each_arc(NodeId node, auto&& visit) const {
    for (const Arc& arc : graph_->through_arcs(node)) {
      // A search expands most nodes once, so the cache miss on their arcs is its main cost.
      const bool queued = visit(arc.head, arc.cost(), arc.link);
      if (queued) __builtin_prefetch(graph_->through_arcs(arc.head).data());
    }
    if (beside_goal_[node]) [[unlikely]] {
      const Arc* last = graph_->find_arc(node, goal_);
      assert(last != nullptr);
      visit(goal_, last->cost(), last->link);
    }
  }

 private:
  const Graph* graph_;
  NodeId goal_;
  IdVector<NodeId, bool> beside_goal_;
  std::vector<NodeId> neighbours_;
};

}  // namespace starlane::search
