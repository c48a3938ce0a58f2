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

  /// Gives `goal` a label. Returns false if it costs too much for a flood to see.
  bool reach(NodeId goal) { return search_.reach(goal); }

  /// The last step of a path, with a cost that the path once had.
  Arrival label(NodeId node) const { return search_.tree().label(node); }

  /// A test of a way from some node onward. If it fails, no path over through arcs to that node
  /// and then along the way costs `bound` or less, which is below the horizon.
  auto may_fit_within(Cost bound) const {
    // The words are taken as costs in fixed point. Their low bits add less than 1 to each of two.
    const auto word_of = [&](Cost cost) {
      return static_cast<std::uint64_t>(cost.value) << code_.cost_shift();
    };
    const Flood& tree = search_.tree();
    return [&tree, code = code_, shift = lag_shift_, beyond = word_of(bound + Cost{2}),
            radius = word_of(std::min(tree.least_open(), bound))](Arrival way) {
      const std::uint64_t label = std::min(bits_of(tree.label(code.node(way))), radius);
      return bits_of(way) < beyond - (label - (label >> shift));
    };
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
