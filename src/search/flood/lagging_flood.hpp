#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "search/flood/flood.hpp"

namespace starlane::search {

/// A flood that passes over small discounts, and so gives lower bounds in place of least costs.
///
/// A discount near the origin lowers every label behind it. Where each route takes only a little
/// off its links, an exact flood would do all its work again for each route.
///
/// Invariant: along each through arc that leaves a closed node, the label's rise, less the *lag*,
/// is at most the arc's cost. So a label less the lag never overestimates.
class LaggingFlood {
 public:
  /// The lag is one part in `2^lag_shift`. `graph` must outlive this.
  LaggingFlood(const Graph& graph, int lag_shift);

  void start(NodeId origin);

  /// Grows until it has come to `goal`, or has settled about `budget` nodes. Returns a cost that
  /// a path to the goal once had, or `infinite_cost`.
  Cost grow_toward(NodeId goal, std::int64_t budget);

  /// A function from a node to at most the cost of any path to it over through arcs.
  auto lower_bounds() const {
    return [this, radius = flood_.least_open(), shift = lag_shift_](NodeId node) {
      const std::int64_t label = std::min(flood_.cost(node), radius).value;
      return Cost{((label << shift) - label) >> shift};
    };
  }

  /// Hears that an arc got cheaper, or has become a through arc.
  void lowered(NodeId tail, NodeId head, Cost cost) {
    // Compared without rounding, so that no error adds up along a path.
    const Cost rise = flood_.cost(head) - flood_.cost(tail);
    if ((rise - cost) * (std::int64_t{1} << lag_shift_) <= rise) return;
    flood_.offer(graph_->code().pack(flood_.cost(tail) + cost, tail, head));
  }

  std::span<const NodeId> settled() const { return flood_.settled(); }
  const Counters& counters() const { return flood_.counters(); }

 private:
  Cost best_way_into(NodeId goal) const;

  const Graph* graph_;
  int lag_shift_;
  Flood flood_;
  NodeId origin_;
};

}  // namespace starlane::search
