#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "base/cancellation.hpp"
#include "search/graph/graph.hpp"

namespace starlane::search {

/// For each arc, the greatest cost of a least-cost path that starts with it, tied paths included.
/// If the estimate at its tail exceeds that, no least-cost path to the goal takes the arc.
class MaxHeuristic {
 public:
  /// One full search a node. `progress` hears the share that is done, on the caller's thread.
  static std::vector<std::uint32_t> prepare(const Graph& graph, int threads,
                                            const std::function<void(double)>& progress,
                                            const Cancellation& cancellation = {});

  /// `prepared` is what `prepare` gave for the graph.
  explicit MaxHeuristic(std::vector<std::uint32_t> prepared) : farthest_(std::move(prepared)) {}

  /// `estimate` must not exceed the least cost from `tail` to the goal.
  bool allows(NodeId tail, const Arc& arc, Cost estimate) const {
    assert(slot(tail, arc) < farthest_.size());
    return clipped(estimate) <= farthest_[slot(tail, arc)];
  }

  std::size_t bytes() const { return farthest_.size() * sizeof(std::uint32_t); }

 private:
  static std::size_t slot(NodeId tail, const Arc& arc) {
    return (2 * std::size_t{arc.link.value}) + (tail < arc.head ? 0 : 1);
  }

  /// Clipping both sides of the test to 32 bits can only allow more arcs.
  static std::uint32_t clipped(Cost cost) {
    assert(cost >= Cost{0});
    return static_cast<std::uint32_t>(std::min<std::int64_t>(cost.value, UINT32_MAX));
  }

  std::vector<std::uint32_t> farthest_;
};

}  // namespace starlane::search
