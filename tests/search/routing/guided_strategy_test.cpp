#include "search/routing/guided_strategy.hpp"

#include <gtest/gtest.h>

#include "search/falling_graph.hpp"
#include "search/routing/router.hpp"

namespace starlane::search::testing {
namespace {

constexpr int guided = GuidedStrategy::least_discount_divisor;
constexpr int origins = 16;

/// Routes from some origins to many goals each. Most routes take `step` off their links.
Counters route_and_check(std::uint64_t seed, int side, int divisor, Cost step,
                         std::size_t goals_each = 12) {
  RandomMap map(seed, side);
  const Components components = find_components(map.graph);
  Router router(map.graph, map.embedding, components, {}, {.discount_divisor = divisor});
  for (int round = 0; round < origins; ++round) {
    const NodeId origin = map.any_node();
    std::vector<NodeId> goals(goals_each);
    for (NodeId& goal : goals) goal = map.random.pick(components.members[components.of[origin]]);
    router.begin(origin, goals);
    for (const NodeId goal : goals) {
      const Path path = router.find(goal);
      std::vector<NodeId> nodes;
      router.paths().trace(path.end, nodes);
      std::ranges::reverse(nodes);
      EXPECT_EQ(nodes, earliest_path(map, origin, goal)) << "seed " << seed << ", round " << round;
      if (map.random.percent(30)) continue;
      router.discount(path, [&](Cost cost, int /*steps*/) {
        const NodeId tail = nodes.back();
        nodes.pop_back();
        Link& link = map.links[map.graph.find_arc(tail, nodes.back())->link];
        EXPECT_EQ(cost, link.cost);
        return link.cost = std::max(link.floor, link.cost - step);
      });
    }
  }
  return router.counters();
}

TEST(GuidedStrategy, GivesThePathOfTheTieRuleWhetherDiscountsAreSmallOrNot) {
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    route_and_check(seed, 18, seed % 2 == 0 ? guided : 1'000'000, Cost{seed < 2 ? 1 : 20});
  }
}

// With many goals, a later path often takes another way to a node of an earlier one.
TEST(GuidedStrategy, TrustsNoPathThatALaterOneHasReplaced) {
  for (const std::uint64_t seed : {2, 3}) route_and_check(seed, 12, guided, Cost{3}, 60);
}

TEST(GuidedStrategy, SearchesBackFromEachGoalOnlyWhereDiscountsAreSmall) {
  EXPECT_EQ(route_and_check(0, 10, guided - 1, Cost{1}).searches, origins);
  EXPECT_EQ(route_and_check(0, 10, guided, Cost{1}).searches, origins + (origins * 12));
}

TEST(GuidedStrategy, FindsPathsThatCostMoreThanAFloodCanSee) {
  constexpr int nodes = 1 << 16;
  constexpr int dear = 200'000'000;
  Graph graph = graph_of(nodes, {{0, 1, dear}, {1, 2, dear}, {2, 3, dear}, {0, 3, 4 * dear}});
  const Embedding embedding{.points = IdVector<NodeId, AxialPoint>(nodes)};
  Router router(graph, embedding, find_components(graph), {}, {.discount_divisor = guided});
  const std::vector goals{NodeId{1}, NodeId{3}, NodeId{2}};
  router.begin(NodeId{0}, goals);
  for (const NodeId goal : goals) EXPECT_EQ(router.find(goal).cost, Cost{dear} * goal.value);
}

}  // namespace
}  // namespace starlane::search::testing
