#include "search/flood/flood.hpp"

#include <gtest/gtest.h>

#include "search/falling_graph.hpp"

namespace starlane::search::testing {
namespace {

void grow_to(Flood& flood, Cost limit) {
  while (flood.grow(limit)) continue;
}

TEST(ArrivalCode, OrdersByCostAndThenByTheNodeBefore) {
  const ArrivalCode code(1000);
  const NodeId node{999};
  const Arrival arrival = code.pack(Cost{70}, NodeId{512}, node);
  EXPECT_EQ(code.cost(arrival), Cost{70});
  EXPECT_EQ(code.from(arrival), NodeId{512});
  EXPECT_EQ(code.node(arrival), node);
  EXPECT_LT(arrival, code.pack(Cost{70}, NodeId{513}, node));
  EXPECT_LT(arrival, code.pack(Cost{71}, NodeId{0}, node));
  EXPECT_EQ(code.follow(arrival, code.pack(Cost{5}, node, NodeId{3})),
            code.pack(Cost{75}, node, NodeId{3}));
  EXPECT_EQ(code.cost(code.pack(infinite_cost, node, node)), code.horizon());
}

TEST(Flood, HasFinalLabelsUpToTheLimitAtAnyWidthAsCostsFall) {
  for (const int width : {1, 10, 30, 1000}) {
    RandomMap map(width);
    const NodeId origin = map.any_node();
    Flood flood(map.graph, Flood::Arcs::all, Cost{width});
    flood.start(origin);
    int checked = 0;
    for (Cost limit{0}; limit < Cost{600}; limit += Cost{20}) {
      const LinkId id{map.random.below(map.graph.links().size())};
      const auto [a, b, cost, floor] = map.lower(id);
      flood.offer(map.graph.code().pack(flood.cost(a) + cost, a, b));
      flood.offer(map.graph.code().pack(flood.cost(b) + cost, b, a));
      grow_to(flood, limit);
      EXPECT_GT(flood.least_open(), limit);
      const auto costs = true_costs(map, origin);
      for (const NodeId node : map.graph.nodes()) {
        if (costs[node] > limit || node == origin) continue;
        ASSERT_EQ(flood.cost(node), costs[node]) << "width " << width;
        ASSERT_EQ(map.graph.code().from(flood.label(node)), earliest_path(map, origin, node)[1]);
        ++checked;
      }
    }
    EXPECT_GT(checked, 100);
  }
}

TEST(Flood, QueuesWhatEqualsTheBoundAndNothingDearer) {
  const Graph graph = graph_of(3, {{0, 1, 10}, {1, 2, 1}});
  Flood flood(graph, Flood::Arcs::all, Cost{4});
  flood.start(NodeId{0}, Cost{10});
  grow_to(flood, infinite_cost);
  EXPECT_EQ(flood.cost(NodeId{1}), Cost{10});
  EXPECT_EQ(flood.cost(NodeId{2}), graph.code().horizon());
  EXPECT_EQ(flood.counters().pruned, 1);
}

TEST(Flood, FollowsEveryArcOfACrowdedNode) {
  constexpr int spokes = (3 * Graph::arcs_at_once) + 1;
  IdVector<LinkId, Link> links;
  for (int end = 1; end <= spokes; ++end) {
    links.push_back({NodeId{0}, NodeId{end}, Cost{end}, Cost{end}});
  }
  const Graph graph(spokes + 1, links);
  Flood flood(graph, Flood::Arcs::through, Cost{1});
  flood.start(NodeId{0});
  flood.grow_by(1);
  for (const NodeId node : graph.nodes()) EXPECT_EQ(flood.cost(node), Cost{node.value});
}

TEST(Flood, GoesBackForADiscountFromManyTurnsOfItsRingAway) {
  constexpr int length = 300;
  IdVector<LinkId, Link> links;
  for (int node = 0; node < length; ++node) {
    links.push_back({NodeId{node}, NodeId{node + 1}, Cost{10}, Cost{1}});
  }
  Graph graph(length + 1, links);
  Flood flood(graph, Flood::Arcs::all, Cost{4});
  flood.start(NodeId{0});
  grow_to(flood, Cost{2000});
  graph.lower(NodeId{0}, NodeId{1}, Cost{3});
  flood.offer(graph.code().pack(Cost{3}, NodeId{0}, NodeId{1}));
  grow_to(flood, infinite_cost);
  EXPECT_EQ(flood.cost(NodeId{length}), Cost{(10 * length) - 7});
}

TEST(Flood, IsReroutedOnlyWhenAPinnedNodeIsReachedAnotherWay) {
  const Graph graph = graph_of(4, {{0, 1, 10}, {0, 2, 10}, {1, 3, 30}, {2, 3, 10}});
  const ArrivalCode& code = graph.code();
  Flood flood(graph, Flood::Arcs::all, Cost{4});
  flood.start(NodeId{0});
  grow_to(flood, infinite_cost);
  flood.pin(NodeId{3});

  flood.offer(code.pack(Cost{19}, NodeId{2}, NodeId{3}));
  EXPECT_FALSE(flood.rerouted());
  EXPECT_TRUE(flood.is_pinned(NodeId{3}));
  flood.offer(code.pack(Cost{19}, NodeId{1}, NodeId{3}));
  EXPECT_TRUE(flood.rerouted());
  flood.unpin_all();
  EXPECT_FALSE(flood.rerouted() || flood.is_pinned(NodeId{3}));
}

}  // namespace
}  // namespace starlane::search::testing
