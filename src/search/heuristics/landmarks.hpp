#pragma once

#include <span>
#include <vector>

#include "search/graph/graph.hpp"
#include "search/heuristics/landmark_kernel.hpp"
#include "search/queues/bucket_queue.hpp"

namespace starlane::search {

/// Distances from a few landmarks, as a heuristic and as an upper bound.
///
/// Invariant: across a link, no column of labels differs by more than the link's cost. That alone
/// makes the heuristic consistent. Labels are computed as if each link had already fallen some way
/// toward its floor, so most discounts need no repair.
class Landmarks {
 public:
  struct Heuristic {
    const Landmarks* landmarks;
    const LabelBlock* goal;

    Cost operator()(NodeId node) const {
      return Cost{landmarks->gap_(landmarks->row(node), goal, landmarks->blocks_)};
    }
  };

  /// Room for `count` columns, none of them filled. `graph` must outlive this.
  Landmarks(const Graph& graph, std::size_t count);

  /// Fills the next column. Components share columns: give one landmark for each that wants one.
  void add(std::span<const NodeId> landmarks);

  std::size_t count() const { return count_; }

  /// At most the distance from the column's landmark.
  Cost label(NodeId node, std::size_t column) const {
    return Cost{row(node)[column / LabelBlock::width].labels[column % LabelBlock::width]};
  }

  /// For nodes of the goal's component.
  Heuristic toward(NodeId goal) const { return {this, row(goal)}; }

  /// At least the cost of the best way between two connected nodes through a landmark.
  Cost upper_bound(NodeId a, NodeId b) const;

  /// Restores the invariant after links got as cheap as these.
  void repair(std::span<const Link> lowered);

 private:
  const LabelBlock* row(NodeId node) const { return labels_.data() + (node.value * blocks_); }
  void set_label(NodeId node, std::size_t column, Cost label);
  void pull_down(NodeId node, std::size_t column, Cost offer);
  void spread(std::size_t column, bool only_violations);

  const Graph* graph_;
  std::size_t blocks_;
  std::size_t count_ = 0;
  std::vector<LabelBlock> labels_;  ///< [node][landmark]
  GapKernel gap_ = best_gap_kernel();
  bool exact_;  ///< No link can fall, so labels are true distances.
  BucketQueue queue_;
  std::vector<Link> violated_;
};

}  // namespace starlane::search
