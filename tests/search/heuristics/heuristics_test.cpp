#include "search/heuristics/heuristics.hpp"

#include <gtest/gtest.h>

#include "search/falling_graph.hpp"
#include "search/heuristics/landmark_placement.hpp"

namespace starlane::search::testing {
namespace {

std::vector<Link> discount_some(RandomMap& map) {
  std::vector<Link> lowered(25);
  for (Link& link : lowered) link = map.lower(LinkId{map.random.below(map.links.size())});
  return lowered;
}

class Placements : public ::testing::TestWithParam<Placement> {};

TEST_P(Placements, KeepEveryHeuristicConsistentAndTheBoundSafeAsCostsFall) {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    RandomMap map(seed);
    const Components components = find_components(map.graph);
    const std::vector<NodeId> busiest{map.any_node(), map.any_node()};
    Landmarks landmarks =
        place_landmarks(map.graph, components, map.embedding,
                        {.landmarks = map.random.between(1, 20), .placement = GetParam()}, busiest);
    for (int round = 0; round < 30; ++round) {
      landmarks.repair(discount_some(map));
      const NodeId goal = map.any_node();
      const StraightLine parsecs(map.embedding, goal);
      const CheapestLink cheapest{&map.graph, goal};
      ASSERT_TRUE(is_consistent(map, goal, parsecs));
      ASSERT_TRUE(is_consistent(map, goal, cheapest));
      ASSERT_TRUE(is_consistent(map, goal, landmarks.toward(goal)));
      ASSERT_TRUE(is_consistent(map, goal, max_of(parsecs, cheapest, landmarks.toward(goal))));
      const auto costs = true_costs(map, goal);
      for (const NodeId node : components.members[components.of[goal]]) {
        ASSERT_GE(landmarks.upper_bound(node, goal), costs[node]);
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Landmarks, Placements,
                         ::testing::Values(Placement::extremes, Placement::farthest,
                                           Placement::avoid, Placement::busiest));

TEST(Landmarks, OverestimateUntilTheyAreRepaired) {
  Graph graph = graph_of(3, {{0, 1, 100}, {1, 2, 100}});
  Landmarks landmarks(graph, 1);
  landmarks.add(std::vector{NodeId{0}});
  graph.lower(NodeId{0}, NodeId{1}, Cost{10});
  const Graph today = graph_of(3, {{0, 1, 10}, {1, 2, 100}});
  EXPECT_FALSE(is_consistent(today, NodeId{2}, landmarks.toward(NodeId{2})));
  landmarks.repair(std::span(today.links()).first(1));
  EXPECT_TRUE(is_consistent(today, NodeId{2}, landmarks.toward(NodeId{2})));
}

TEST(Landmarks, StaySafeWhereDistancesOutgrowTheirLabels) {
  constexpr int dear = 2'000'000'000;
  const Graph graph = graph_of(4, {{0, 1, dear}, {1, 2, dear}, {2, 3, dear}});
  Landmarks landmarks(graph, 1);
  landmarks.add(std::vector{NodeId{0}});
  EXPECT_TRUE(is_consistent(graph, NodeId{3}, landmarks.toward(NodeId{3})));
  EXPECT_GE(landmarks.upper_bound(NodeId{0}, NodeId{3}), Cost{dear} * 3);
}

TEST(LandmarkKernel, GivesTheWidestGapOnAnyProcessor) {
  std::vector<LabelBlock> a(2);
  std::vector<LabelBlock> b(2);
  a[0].labels[3] = 40;
  b[1].labels[7] = 70;
  for (const GapKernel gap : {portable_gap, best_gap_kernel()}) {
    EXPECT_EQ(gap(a.data(), b.data(), 1), 40);
    EXPECT_EQ(gap(a.data(), b.data(), 2), 70);
  }
}

}  // namespace
}  // namespace starlane::search::testing
