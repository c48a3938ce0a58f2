#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "search/graph/graph.hpp"

// A heuristic h is consistent if cost(u, v) >= h(u) - h(v) on every link, and h(goal) = 0.

namespace starlane::search {

/// Makes A* into Dijkstra's algorithm.
struct NoHeuristic {
  Cost operator()(NodeId /*node*/) const { return Cost{0}; }
};

/// Axial coordinates on a lattice of hexagons.
struct AxialPoint {
  std::int32_t q = 0;
  std::int32_t r = 0;
};

inline std::int32_t steps_between(AxialPoint a, AxialPoint b) {
  const std::int32_t dq = a.q - b.q;
  const std::int32_t dr = a.r - b.r;
  return (std::abs(dq) + std::abs(dr) + std::abs(dq + dr)) / 2;
}

/// Where the nodes lie. No link costs less than `step_cost` for each step between its ends.
struct Embedding {
  IdVector<NodeId, AxialPoint> points;
  Cost step_cost;
};

/// Consistent by the triangle inequality.
class StraightLine {
 public:
  StraightLine(const Embedding& embedding, NodeId goal)
      : embedding_(&embedding), goal_(embedding.points[goal]) {}

  Cost operator()(NodeId node) const {
    return embedding_->step_cost * steps_between(embedding_->points[node], goal_);
  }

 private:
  const Embedding* embedding_;
  AxialPoint goal_;
};

/// Any way on from a node costs at least its cheapest link. Consistent, as h(u) <= cost(u, v).
struct CheapestLink {
  const Graph* graph;
  NodeId goal;

  Cost operator()(NodeId node) const { return node == goal ? Cost{0} : graph->cheapest(node); }
};

/// A heuristic that a setting may have turned off.
template <class Heuristic>
struct Switched {
  bool on;
  Heuristic heuristic;

  Cost operator()(NodeId node) const { return on ? heuristic(node) : Cost{0}; }
};

template <class Heuristic>
Switched<Heuristic> only_if(bool on, Heuristic heuristic) {
  return {on, heuristic};
}

/// The maximum of consistent heuristics is consistent.
auto max_of(auto... heuristics) {
  return [=](NodeId node) {
    Cost most{0};
    ((most = std::max(most, heuristics(node))), ...);
    return most;
  };
}

}  // namespace starlane::search
