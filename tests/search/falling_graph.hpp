#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "search/graph/graph.hpp"
#include "search/heuristics/heuristics.hpp"

namespace starlane::search::testing {

/// A random map with few distinct costs, so that many paths tie. It may be in several pieces.
struct RandomMap {
  explicit RandomMap(std::uint64_t seed, int side = 12)
      : random(seed), links(make_links(side)), graph(embedding.points.size(), links) {}

  NodeId any_node() { return NodeId{random.below(graph.node_count())}; }

  /// Gives the link a cost from its floor up to today's, but does not tell the graph.
  const Link& reprice(LinkId id) {
    Link& link = links[id];
    link.cost = std::max(link.floor, link.cost - (embedding.step_cost * random.between(0, 6)));
    return link;
  }

  const Link& lower(LinkId id) {
    const Link& link = reprice(id);
    graph.lower(link.a, link.b, link.cost);
    return link;
  }

  Random random;
  Embedding embedding{.step_cost = Cost{10}};
  IdVector<LinkId, Link> links;  ///< At today's costs, dropped ones too.
  Graph graph;

 private:
  IdVector<LinkId, Link> make_links(int side) {
    for (int place = 0; place < side * side; ++place) {
      if (random.percent(40)) embedding.points.push_back({place / side, place % side});
    }
    IdVector<LinkId, Link> made;
    for (const NodeId a : embedding.points.ids()) {
      for (const NodeId b : embedding.points.ids()) {
        const int steps = steps_between(embedding.points[a], embedding.points[b]);
        if (a >= b || steps > 2) continue;
        const int extra = random.percent(20) ? 40 : 4 * random.between(0, 3);
        made.push_back({a, b, embedding.step_cost * (steps + extra), embedding.step_cost * steps});
      }
    }
    return made;
  }
};

/// The links as a test knows them, whatever a search did to the graph.
struct Facts {
  Facts(const RandomMap& map) : node_count(map.graph.node_count()), links(map.links) {}
  /// For a graph whose costs never fell.
  Facts(const Graph& graph) : node_count(graph.node_count()), links(graph.links()) {}

  std::size_t node_count;
  std::span<const Link> links;
};

/// Least costs by Bellman and Ford.
inline IdVector<NodeId, Cost> true_costs(Facts facts, NodeId origin) {
  IdVector<NodeId, Cost> costs(facts.node_count, infinite_cost);
  costs[origin] = Cost{0};
  for (bool changed = true; std::exchange(changed, false);) {
    for (const Link& link : facts.links) {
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
inline std::vector<NodeId> earliest_path(Facts facts, NodeId origin, NodeId goal) {
  const auto costs = true_costs(facts, origin);
  std::vector<NodeId> path{goal};
  while (path.back() != origin) {
    NodeId earliest;
    for (const Link& link : facts.links) {
      if (link.a != path.back() && link.b != path.back()) continue;
      const NodeId other = link.a == path.back() ? link.b : link.a;
      if (costs[other] + link.cost == costs[path.back()]) earliest = std::min(earliest, other);
    }
    path.push_back(earliest);
  }
  return path;
}

/// Whether no link costs less than the difference of the heuristic across it.
inline bool is_consistent(Facts facts, NodeId goal, const auto& heuristic) {
  return heuristic(goal) == Cost{0} && std::ranges::all_of(facts.links, [&](const Link& link) {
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
