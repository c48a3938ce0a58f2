#include "search/a_star.hpp"

#include <gtest/gtest.h>

#include "search/falling_graph.hpp"

namespace starlane::search::testing {
namespace {

TEST(AStar, BreaksTiesTowardTheEarliestNeighbour) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    RandomMap map(seed);
    AStar<> search(map.graph.node_count());
    const NodeId origin = map.any_node();
    const NodeId goal = map.any_node();
    const Cost least = true_costs(map.graph, origin)[goal];
    search.start(origin);
    // The tightest bound there is: a tied path must still get through.
    const Outcome outcome = search.run(map.graph, StraightLine(map.embedding, goal),
                                       {.goal = goal, .bound = least, .ties = Ties::earliest});
    ASSERT_EQ(outcome, least < infinite_cost ? Outcome::found : Outcome::no_path);
    if (outcome == Outcome::no_path) continue;
    std::vector<NodeId> path;
    search.trace(goal, path);
    std::ranges::reverse(path);
    EXPECT_EQ(path, earliest_path(map.graph, origin, goal)) << "seed " << seed;
  }
}

TEST(AStar, GoesOnWhereItsBudgetEnded) {
  const Graph chain = graph_of(4, {{0, 1, 5}, {1, 2, 5}, {2, 3, 5}});
  AStar<> search(4);
  search.start(NodeId{0});
  const Query query{.goal = NodeId{3}, .budget = 2};
  EXPECT_EQ(search.run(chain, NoHeuristic{}, query), Outcome::out_of_budget);
  EXPECT_EQ(search.run(chain, NoHeuristic{}, query), Outcome::found);
  EXPECT_EQ(search.label(NodeId{3}).cost, Cost{15});
  EXPECT_EQ(search.counters().settled, 3);
}

TEST(AStar, CountsWhatTheBoundKeepsOutOfTheQueue) {
  const Graph star = graph_of(4, {{0, 1, 5}, {0, 2, 6}, {0, 3, 7}});
  AStar<> search(4);
  search.start(NodeId{0});
  search.run(star, NoHeuristic{}, {.goal = NodeId{1}, .bound = Cost{6}});
  EXPECT_EQ(search.counters().queued, 3);
  EXPECT_EQ(search.counters().pruned, 1);
}

TEST(AStar, LosesARouteToABoundIfTheHeuristicIsInconsistent) {
  // What the route from 1 to the goal once cost, before its link fell to 10.
  const auto historic = [](NodeId node) { return Cost{node == NodeId{1} ? 30 : 0}; };
  const Graph graph = graph_of(3, {{0, 1, 10}, {1, 2, 10}});
  const Query query{.goal = NodeId{2}, .bound = Cost{25}};
  AStar<> search(3);

  EXPECT_FALSE(is_consistent(graph, query.goal, historic));
  search.start(NodeId{0});
  EXPECT_EQ(search.run(graph, historic, query), Outcome::no_path);

  search.start(NodeId{0});
  EXPECT_EQ(search.run(graph, CheapestLink{&graph, query.goal}, query), Outcome::found);
}

}  // namespace
}  // namespace starlane::search::testing
