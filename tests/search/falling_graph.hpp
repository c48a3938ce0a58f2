#pragma once

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "search/graph.hpp"
#include "search/heuristics.hpp"

namespace starlane::search::testing {

/// A random map with few distinct costs, so that many paths tie. It may be in several pieces.
struct RandomMap {
  explicit RandomMap(std::uint64_t seed, int side = 12) : random(seed), graph(make_graph(side)) {}

  NodeId any_node() { return NodeId{random.below(graph.node_count())}; }

  /// A cost for the link from its floor up to today's.
  Cost lower_cost(LinkId id) {
    const Link& link = graph.links()[id];
    return std::max(link.floor, link.cost - (layout.step_cost * random.between(0, 6)));
  }

  Random random;
  Layout layout{.step_cost = Cost{10}};
  Graph graph;

 private:
  Graph make_graph(int side) {
    for (int place = 0; place < side * side; ++place) {
      if (random.percent(40)) layout.points.push_back({place / side, place % side});
    }
    IdVector<LinkId, Link> links;
    for (const NodeId a : layout.points.ids()) {
      for (const NodeId b : layout.points.ids()) {
        const int steps = steps_between(layout.points[a], layout.points[b]);
        if (a >= b || steps > 2) continue;
        const int extra = random.percent(20) ? 40 : 4 * random.between(0, 3);
        links.push_back({a, b, layout.step_cost * (steps + extra), layout.step_cost * steps});
      }
    }
    return {layout.points.size(), links};
  }
};

/// Least costs by Bellman and Ford, over all links, dropped ones too.
inline IdVector<NodeId, Cost> true_costs(const Graph& graph, NodeId origin) {
  IdVector<NodeId, Cost> costs(graph.node_count(), infinite_cost);
  costs[origin] = Cost{0};
  for (bool changed = true; std::exchange(changed, false);) {
    for (const Link& link : graph.links()) {
      for (const auto& [tail, head] : {std::pair(link.a, link.b), std::pair(link.b, link.a)}) {
        if (costs[tail] + link.cost >= costs[head]) continue;
        costs[head] = costs[tail] + link.cost;
        changed = true;
      }
    }
  }
  return costs;
}

/// The path of the tie rule, from the goal back to the origin.
inline std::vector<NodeId> earliest_path(const Graph& graph, NodeId origin, NodeId goal) {
  const auto costs = true_costs(graph, origin);
  std::vector<NodeId> path{goal};
  while (path.back() != origin) {
    NodeId earliest;
    for (const Link& link : graph.links()) {
      if (link.a != path.back() && link.b != path.back()) continue;
      const NodeId other = link.a == path.back() ? link.b : link.a;
      if (costs[other] + link.cost == costs[path.back()]) earliest = std::min(earliest, other);
    }
    path.push_back(earliest);
  }
  return path;
}

/// Whether no link costs less than the difference of the heuristic across it.
inline bool is_consistent(const Graph& graph, NodeId goal, const auto& heuristic) {
  return heuristic(goal) == Cost{0} && std::ranges::all_of(graph.links(), [&](const Link& link) {
           return std::abs((heuristic(link.a) - heuristic(link.b)).value) <= link.cost.value;
         });
}

inline Graph graph_of(std::size_t nodes, std::initializer_list<std::array<int, 3>> edges) {
  IdVector<LinkId, Link> links;
  for (const auto& [a, b, cost] : edges)
    links.push_back({NodeId{a}, NodeId{b}, Cost{cost}, Cost{1}});
  return {nodes, links};
}

}  // namespace starlane::search::testing
