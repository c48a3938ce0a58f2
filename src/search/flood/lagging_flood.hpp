#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <span>

#include "search/flood/shared_search.hpp"

namespace starlane::search {

/// A shared search that passes over small discounts. It gives a good path in place of the best
/// one, and lower bounds in place of least costs.
///
/// A discount near the origin lowers every label behind it. Where each route takes only a little
/// off its links, an exact flood would do all its work again for each route.
///
/// Invariant: along each through arc that leaves a closed node, the label's rise, less the *lag*,
/// is at most the arc's cost. So a label less the lag never overestimates.
class LaggingFlood {
 public:
  /// The lag is one part in `2^lag_shift`. `graph` must outlive this.
  LaggingFlood(const Graph& graph, const Options& options, int lag_shift)
      : code_(graph.code()), lag_shift_(lag_shift), search_(graph, options) {
    assert(lag_shift > 0 && lag_shift <= code_.cost_shift() && "shifted costs fit a word");
  }

  void start(NodeId origin) { search_.start(origin, infinite_cost); }
  NodeId origin() const { return search_.origin(); }

  /// Gives `goal` a label. Returns false if it costs so much that its rivals may be out of sight.
  bool reach(NodeId goal) {
    return search_.reach(goal) && most_label(search_.cost(goal)) < code_.horizon();
  }

  /// The last step of a path, with a cost that the path once had.
  Arrival label(NodeId node) const { return search_.tree().label(node); }

  /// A function from a node to its label, or to the flood's radius where that is less.
  auto capped_labels() const {
    const Flood& tree = search_.tree();
    return [&tree, radius = code_.pack(tree.least_open(), NodeId{0}, NodeId{0})](NodeId node) {
      return std::min(tree.label(node), radius);
    };
  }

  /// The most that a capped label can be if a path over through arcs leads to its node for `cost`.
  Cost most_label(Cost cost) const {
    // At least cost / (1 - lag): twice the series' term in lag squared covers all that follow.
    return cost + Cost{(cost.value >> lag_shift_) + (cost.value >> ((2 * lag_shift_) - 1)) + 2};
  }

  /// Hears that an arc got cheaper, or has become a through arc.
  void lowered(NodeId tail, NodeId head, Cost cost) {
    // Compared without rounding, so that no error adds up along a path.
    const Cost rise = search_.cost(head) - search_.cost(tail);
    if ((rise - cost) * (std::int64_t{1} << lag_shift_) > rise) search_.lowered(tail, head, cost);
  }

  std::span<const NodeId> settled() const { return search_.settled(); }
  Counters counters() const { return search_.counters(); }

 private:
  ArrivalCode code_;
  int lag_shift_;
  SharedSearch search_;
};

}  // namespace starlane::search
