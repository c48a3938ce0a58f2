#include "search/flood/shared_search.hpp"

#include <gtest/gtest.h>

#include "search/falling_graph.hpp"
#include "search/pruning/pruner.hpp"

namespace starlane::search::testing {
namespace {

/// A shared search on a random map, which makes each path that it finds cheaper.
struct Traveller {
  Traveller(std::uint64_t seed, std::int64_t patience)
      : map(seed, 18), search(map.graph, {}, patience), paths(map.embedding, {}) {}

  /// The path from the goal back to the origin; empty if there is none.
  std::vector<NodeId> find(NodeId goal) {
    std::vector<NodeId> nodes;
    if (search.reach(goal)) paths.trace(search.trace(goal, paths), nodes);
    std::ranges::reverse(nodes);
    return nodes;
  }

  void discount(std::span<const NodeId> path) {
    for (std::size_t i = 1; i < path.size(); ++i) {
      const Cost cost = map.lower(map.graph.find_arc(path[i], path[i - 1])->link).cost;
      search.lowered(path[i], path[i - 1], cost);
    }
  }

  RandomMap map;
  SharedSearch search;
  PathTree paths;
};

// With little patience nearly every goal gets a perimeter, and the pruner makes dead ends.
TEST(SharedSearch, GivesThePathOfTheTieRuleThroughPerimetersAndLastHopArcs) {
  for (const int patience : {1, 4, 20, 1000}) {
    Traveller traveller(patience, patience);
    Graph& graph = traveller.map.graph;
    Pruner pruner(graph, {});
    int last_hops = 0;
    for (int round = 0; round < 120; ++round) {
      const NodeId origin = traveller.map.any_node();
      pruner.visit(traveller.search.settled());
      traveller.search.start(origin, infinite_cost);
      for (int goals = 0; goals < 6; ++goals) {
        const NodeId goal = traveller.map.any_node();
        last_hops += graph.has_last_hop_arcs_into(goal) ? 1 : 0;
        const bool connected = true_costs(traveller.map, origin)[goal] < infinite_cost;
        const std::vector path = traveller.find(goal);
        ASSERT_EQ(path,
                  connected ? earliest_path(traveller.map, origin, goal) : std::vector<NodeId>{})
            << "patience " << patience << ", round " << round;
        if (traveller.map.random.percent(50)) traveller.discount(path);
      }
    }
    EXPECT_GT(last_hops, 10);
  }
}

TEST(SharedSearch, TracesWhatPathsShareOnlyOnce) {
  const Graph graph = graph_of(4, {{0, 1, 10}, {1, 2, 10}, {1, 3, 10}});
  const Embedding embedding{.points = {{0, 0}, {2, 0}, {3, 0}, {2, 4}}};
  SharedSearch search(graph, {});
  PathTree paths(embedding, {});
  search.start(NodeId{0}, infinite_cost);
  HopId end;
  for (const NodeId goal : {NodeId{2}, NodeId{3}}) {
    ASSERT_TRUE(search.reach(goal));
    end = search.trace(goal, paths);
  }
  EXPECT_EQ(paths.hops().size(), 4);
  EXPECT_EQ(paths[end].jumps, 2);
  EXPECT_EQ(paths[end].steps, 6);
}

TEST(SharedSearch, RemembersABoundedAmountHoweverManyDiscountsItHears) {
  Graph graph = graph_of(3, {{0, 1, 5000}, {1, 2, 10}});
  SharedSearch search(graph, {});
  search.start(NodeId{0}, infinite_cost);
  for (Cost cost{5000}; cost > Cost{1000};) {
    ASSERT_TRUE(search.reach(NodeId{2}));
    ASSERT_EQ(search.cost(NodeId{2}), cost + Cost{10});
    cost -= Cost{1};
    graph.lower(NodeId{0}, NodeId{1}, cost);
    search.lowered(NodeId{0}, NodeId{1}, cost);
  }
  EXPECT_LT(search.settled().size(), 100);
}

}  // namespace
}  // namespace starlane::search::testing
