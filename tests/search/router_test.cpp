#include "search/router.hpp"

#include <gtest/gtest.h>

#include "search/falling_graph.hpp"

namespace starlane::search::testing {
namespace {

class Modes : public ::testing::TestWithParam<Mode> {};

// The maps are large enough, and the goals far enough, for perimeters and pruning to come in.
TEST_P(Modes, GiveThePathOfTheTieRuleAsCostsFall) {
  for (std::uint64_t seed = 0; seed < 2; ++seed) {
    RandomMap map(seed, 26);
    const Components components = find_components(map.graph);
    Router router(map.graph, map.layout, components, {.mode = GetParam()});
    for (int round = 0; round < 100; ++round) {
      const NodeId origin = map.any_node();
      std::vector<NodeId> goals(map.random.between(1, 6));
      for (NodeId& goal : goals) goal = map.random.pick(components.members[components.of[origin]]);
      router.begin(origin, goals);
      for (const NodeId goal : goals) {
        const Path path = router.find(goal);
        ASSERT_EQ(std::vector(path.nodes.begin(), path.nodes.end()),
                  earliest_path(map.graph, origin, goal))
            << "seed " << seed << ", round " << round;
        for (const LinkId link : path.links) router.lower(link, map.lower_cost(link));
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Router, Modes,
                         ::testing::Values(Mode::automatic, Mode::per_pair, Mode::shared));

TEST(Router, DoesNotFloodTheMapForAGoalBehindDearLinks) {
  // From node 2, a long cheap chain leads one way, and a dear link and a cheap one to node 0.
  constexpr int length = 2000;
  IdVector<LinkId, Link> links;
  const auto join = [&](int a, int b, int cost) {
    links.push_back({NodeId{a}, NodeId{b}, Cost{cost}, Cost{cost}});
  };
  for (int node = 0; node + 1 < length; ++node) join(node, node + 1, node == 1 ? 100'000 : 10);
  Graph graph(length, links);
  const Layout layout{.points = IdVector<NodeId, Point>(length)};
  const Components components = find_components(graph);
  Router router(graph, layout, components, {.mode = Mode::shared, .bounds = {.preheat = false}});
  const NodeId goal{0};
  router.begin(NodeId{2}, {&goal, 1});
  EXPECT_EQ(router.find(goal).cost, Cost{100'010});
  EXPECT_LT(router.counters().settled, length / 10);
}

}  // namespace
}  // namespace starlane::search::testing
