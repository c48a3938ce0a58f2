#pragma once

#include "search/graph/graph.hpp"

namespace starlane::search {

/// The chains and trees that hang off a graph by one node. A least-cost path enters one only if
/// it holds the goal, since the only way out is the way in.
class DeadEnds {
 public:
  explicit DeadEnds(const Graph& graph);

  std::size_t bytes() const { return way_out_.size() * sizeof(NodeId); }

  /// Keeps one search out of the dead ends. Each thread needs its own.
  class Filter {
   public:
    /// `dead_ends` must outlive this.
    explicit Filter(const DeadEnds& dead_ends)
        : dead_ends_(&dead_ends), barred_from_(dead_ends.way_out_) {}

    /// Opens the way down to `goal`, and closes that to the goal before.
    void aim_at(NodeId goal);

    /// Whether the arc leads deeper into a dead end that does not hold the goal.
    bool bars(NodeId tail, NodeId head) const { return barred_from_[head] == tail; }

   private:
    const DeadEnds* dead_ends_;
    IdVector<NodeId, NodeId> barred_from_;
    NodeId goal_;
  };

 private:
  IdVector<NodeId, NodeId> way_out_;  ///< None for a node in no dead end.
};

}  // namespace starlane::search
