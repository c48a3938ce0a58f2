#include "search/routing/router.hpp"

#include <gtest/gtest.h>

#include "search/falling_graph.hpp"

namespace starlane::search::testing {
namespace {

class Modes : public ::testing::TestWithParam<Mode> {};

std::vector<NodeId> back_from_goal(const Router& router, const Path& path) {
  std::vector<NodeId> nodes;
  router.paths().trace(path.end, nodes);
  std::ranges::reverse(nodes);
  return nodes;
}

/// Discounts a least-cost path between any two nodes, as a route that needed no search would.
void catch_up_with_any_route(Router& router, RandomMap& map, const Components& components) {
  const NodeId one = map.any_node();
  const NodeId other = map.random.pick(components.members[components.of[one]]);
  const std::vector<NodeId> nodes = earliest_path(map, one, other);
  for (std::size_t place = 1; place < nodes.size(); ++place) {
    const LinkId link = map.graph.find_arc(nodes[place - 1], nodes[place])->link;
    router.catch_up(link, map.reprice(link).cost);
  }
}

// The maps are large enough for pruning to come in. Odd seeds have a guided search in `auto`, and
// the last two prune on another thread.
TEST_P(Modes, GiveThePathOfTheTieRuleAsCostsFallOnOneThreadOrTwo) {
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    RandomMap map(seed, 24);
    const Components components = find_components(map.graph);
    Router router(
        map.graph, map.embedding, components, {.mode = GetParam()},
        {.discount_divisor = seed % 2 == 0 ? 10 : 1000, .prunes_in_background = seed >= 2});
    for (int round = 0; round < 60; ++round) {
      const NodeId origin = map.any_node();
      std::vector<NodeId> goals(map.random.between(1, 8));
      for (NodeId& goal : goals) goal = map.random.pick(components.members[components.of[origin]]);
      router.begin(origin, goals);
      for (const NodeId goal : goals) {
        if (map.random.percent(10)) router.forget_paths();
        if (map.random.percent(30)) catch_up_with_any_route(router, map, components);
        const Path path = router.find(goal);
        std::vector<NodeId> nodes = back_from_goal(router, path);
        ASSERT_EQ(nodes, earliest_path(map, origin, goal))
            << "seed " << seed << ", round " << round;
        router.discount(path, [&](Cost cost, int /*steps*/) {
          const NodeId tail = nodes.back();
          nodes.pop_back();
          const LinkId link = map.graph.find_arc(tail, nodes.back())->link;
          EXPECT_EQ(cost, map.links[link].cost);
          return map.reprice(link).cost;
        });
      }
      if (map.random.percent(50)) router.end();
    }
  }
}

TEST_P(Modes, FindPathsThatCostMoreThanAFloodCanSee) {
  constexpr int nodes = 1 << 16;
  constexpr int dear = 200'000'000;
  Graph graph = graph_of(nodes, {{0, 1, dear}, {1, 2, dear}, {2, 3, dear}, {0, 3, 4 * dear}});
  ASSERT_LT(Cost{dear}, graph.code().horizon());
  ASSERT_GT(Cost{dear} * 2, graph.code().horizon());
  const Embedding embedding{.points = IdVector<NodeId, AxialPoint>(nodes)};
  Router router(graph, embedding, find_components(graph), {.mode = GetParam()});
  const std::vector goals{NodeId{1}, NodeId{3}, NodeId{2}};
  for (int round = 0; round < 20; ++round) {
    router.begin(NodeId{0}, goals);
    for (const NodeId goal : goals) EXPECT_EQ(router.find(goal).cost, Cost{dear} * goal.value);
  }
}

INSTANTIATE_TEST_SUITE_P(Router, Modes,
                         ::testing::Values(Mode::automatic, Mode::per_pair, Mode::shared));

TEST(Router, SharesASearchAmongGoalsAsTheModeSays) {
  const auto work = [](Mode mode, const std::vector<NodeId>& goals) {
    Graph graph = graph_of(3, {{0, 1, 10}, {1, 2, 10}});
    const Embedding embedding{.points = IdVector<NodeId, AxialPoint>(3)};
    Router router(graph, embedding, find_components(graph), {.mode = mode});
    router.begin(NodeId{0}, goals);
    for (const NodeId goal : goals) router.find(goal);
    return std::pair(router.counters().searches, router.counters().bounded);
  };
  using Work = std::pair<std::int64_t, std::int64_t>;
  const std::vector both{NodeId{1}, NodeId{2}};
  EXPECT_EQ(work(Mode::per_pair, both), Work(2, 1));
  EXPECT_EQ(work(Mode::shared, both), Work(1, 0));
  EXPECT_EQ(work(Mode::shared, {NodeId{1}}), Work(1, 1));
  EXPECT_EQ(work(Mode::automatic, both), Work(1, 0));
  EXPECT_EQ(work(Mode::automatic, {NodeId{1}}), Work(1, 1));
}

TEST(Router, SearchesNoFurtherThanTheOriginsEarlierRoutes) {
  constexpr int length = 100;
  const auto settled = [](bool known_routes) {
    IdVector<LinkId, Link> links;
    for (int node = 0; node < length; ++node) {
      links.push_back({NodeId{node}, NodeId{node + 1}, Cost{10}, Cost{10}});
    }
    Graph graph(length + 1, links);
    const Embedding embedding{.points = IdVector<NodeId, AxialPoint>(length + 1)};
    Router router(graph, embedding, find_components(graph),
                  {.mode = Mode::per_pair, .bounds = {.known_routes = known_routes}});
    const std::vector goals{NodeId{length - 1}, NodeId{length}};
    router.begin(NodeId{0}, goals);
    router.find(goals[0]);
    const std::int64_t before = router.counters().settled;
    EXPECT_EQ(router.find(goals[1]).cost, Cost{10} * length);
    return router.counters().settled - before;
  };
  EXPECT_EQ(settled(false), length + 1);
  EXPECT_EQ(settled(true), 3) << "the goal, the end of the first route, and the origin";
}

TEST(Router, DoesNotFloodTheMapForAGoalBehindDearLinks) {
  // From node 2, a long cheap chain leads one way, and a dear link and a cheap one to node 0.
  constexpr int length = 10'000;
  IdVector<LinkId, Link> links;
  const auto join = [&](int a, int b, int cost) {
    links.push_back({NodeId{a}, NodeId{b}, Cost{cost}, Cost{cost}});
  };
  for (int node = 0; node + 1 < length; ++node) join(node, node + 1, node == 1 ? 100'000 : 10);
  Graph graph(length, links);
  const Embedding embedding{.points = IdVector<NodeId, AxialPoint>(length)};
  const Components components = find_components(graph);
  Router router(graph, embedding, components, {.mode = Mode::shared, .bounds = {.preheat = false}});
  const NodeId goal{0};
  router.begin(NodeId{2}, {&goal, 1});
  EXPECT_EQ(router.find(goal).cost, Cost{100'010});
  EXPECT_LT(router.counters().settled, length / 10);
}

}  // namespace
}  // namespace starlane::search::testing
