#include "search/bounds/upper_bounds.hpp"

#include <gtest/gtest.h>

#include "search/bounds/memory_history.hpp"
#include "search/falling_graph.hpp"

namespace starlane::search::testing {
namespace {

/// A chain 0-1-2-3-4 with links of cost 10.
class Preheating : public ::testing::Test {
 protected:
  void remember(int from, int to) {
    std::vector<NodeId> path;
    for (int node = from; node <= to; ++node) path.emplace_back(node);
    history.record(path, price_path(graph, path));
  }

  Cost bound(int goal, const Options::Bounds& options = {}) {
    UpperBounds bounds(graph, history, options);
    bounds.start(NodeId{0});
    const Cost cost = bounds.to(NodeId{goal});
    counters = bounds.counters();
    return cost;
  }

  Graph graph = graph_of(5, {{0, 1, 10}, {1, 2, 10}, {2, 3, 10}, {3, 4, 10}});
  MemoryHistory history{5, 8, true};
  Counters counters;
};

TEST_F(Preheating, KnowsOnlyLinksAtFirst) {
  EXPECT_EQ(bound(1), Cost{10});
  EXPECT_EQ(bound(4), infinite_cost);
}

TEST_F(Preheating, UsesARouteFromANeighbourOfTheOrigin) {
  remember(1, 4);
  EXPECT_EQ(bound(4), Cost{40});
  EXPECT_EQ(bound(4, {.origin_neighbours = false}), infinite_cost);
}

TEST_F(Preheating, UsesARouteToANeighbourOfTheGoal) {
  remember(0, 3);
  EXPECT_EQ(bound(4), Cost{40});
  EXPECT_EQ(bound(4, {.goal_neighbours = false}), infinite_cost);
}

TEST_F(Preheating, UsesTwoRoutesThatMeet) {
  remember(0, 2);
  remember(2, 4);
  EXPECT_EQ(bound(4), Cost{40});
  EXPECT_EQ(bound(4, {.meeting_routes = false}), infinite_cost);
}

TEST_F(Preheating, ReheatsAtTodaysCostsAndRemembersThem) {
  remember(0, 2);
  remember(2, 4);
  graph.lower(NodeId{0}, NodeId{1}, Cost{7});
  graph.lower(NodeId{3}, NodeId{4}, Cost{6});
  EXPECT_EQ(bound(4, {.reheat = false}), Cost{40});
  EXPECT_EQ(bound(4, {.reheat = true, .reheat_every = 1}), Cost{33});
  EXPECT_EQ(counters.reheated, 1);
  EXPECT_EQ(counters.reheat_savings, 7);
  EXPECT_EQ(bound(4, {.reheat = false}), Cost{33});
}

TEST_F(Preheating, TrustsAnotherRunsPathOnlyAtTodaysCostsAndLinks) {
  history.record(std::vector{NodeId{0}, NodeId{1}, NodeId{2}}, Cost{1});
  EXPECT_EQ(price_same_route(graph, history, NodeId{0}, NodeId{2}), Cost{20});
  EXPECT_EQ(price_same_route(graph, history, NodeId{0}, NodeId{3}), infinite_cost);
  graph.drop(graph.links()[LinkId{1}].a, graph.links()[LinkId{1}].b);
  EXPECT_EQ(price_same_route(graph, history, NodeId{0}, NodeId{2}), infinite_cost);
}

TEST(UpperBounds, AreNeverBelowTheTrueCost) {
  int tight = 0;
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    RandomMap map(seed);
    MemoryHistory history(map.graph.node_count(), 6, true);
    UpperBounds bounds(map.graph, history, {.reheat_every = map.random.between(1, 3)});
    for (int round = 0; round < 80; ++round) {
      const NodeId origin = map.any_node();
      const auto costs = true_costs(map, origin);
      bounds.start(origin);
      for (const NodeId goal : map.graph.nodes()) {
        const Cost bound = bounds.to(goal);
        ASSERT_GE(bound, costs[goal]) << "seed " << seed;
        tight += bound == costs[goal] && bound < infinite_cost ? 1 : 0;
      }
      const NodeId goal = map.any_node();
      if (costs[goal] == infinite_cost) continue;
      const auto path = earliest_path(map, origin, goal);
      history.record(path, costs[goal]);
      for (std::size_t i = 1; i < path.size(); ++i) {
        map.lower(map.graph.find_arc(path[i - 1], path[i])->link);
      }
    }
  }
  EXPECT_GT(tight, 1000);
}

}  // namespace
}  // namespace starlane::search::testing
