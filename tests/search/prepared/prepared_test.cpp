#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <vector>

#include "search/bounds/upper_bounds.hpp"
#include "search/falling_graph.hpp"
#include "search/prepared/max_heuristic.hpp"
#include "search/prepared/transit.hpp"
#include "search/queues/plateau_queue.hpp"

namespace starlane::search {
namespace {

using CostTable = IdVector<NodeId, IdVector<NodeId, Cost>>;

CostTable all_true_costs(const Graph& graph) {
  CostTable costs;
  for (const NodeId node : graph.nodes()) costs.push_back(testing::true_costs(graph, node));
  return costs;
}

TEST(MaxHeuristic, KeepsExactlyTheLongestOfAllTiedPaths) {
  for (int seed = 1; seed <= 6; ++seed) {
    const testing::RandomMap map(seed);
    const CostTable costs = all_true_costs(map.graph);
    const MaxHeuristic limits(MaxHeuristic::prepare(map.graph, 1 + (seed % 3), {}));
    for (const NodeId tail : map.graph.nodes()) {
      for (const Arc& arc : map.graph.arcs(tail)) {
        Cost longest{0};
        for (const NodeId goal : map.graph.nodes()) {
          if (arc.cost() + costs[arc.head][goal] == costs[tail][goal])
            longest = std::max(longest, costs[tail][goal]);
        }
        EXPECT_TRUE(limits.allows(tail, arc, longest));
        EXPECT_FALSE(limits.allows(tail, arc, longest + Cost{1}));
      }
    }
  }
}

TEST(Quadtree, PutsEachNodeInOneSmallRegion) {
  const testing::RandomMap map(1, 20);
  const Regions regions = split_into_regions(map.embedding, 15);
  std::size_t members = 0;
  for (const RegionId region : regions.members.ids()) {
    EXPECT_LE(regions.members[region].size(), 15);
    members += regions.members[region].size();
    for (const NodeId node : regions.members[region]) EXPECT_EQ(regions.of[node], region);
  }
  EXPECT_EQ(members, map.graph.node_count());
  EXPECT_EQ(split_into_regions({.points = IdVector<NodeId, AxialPoint>(3)}, 2).members.size(), 1);
}

/// Fails the test unless the bridge unpacks into links of its cost, and no two others add up to it.
void expect_needed_bridge(const Graph& graph, const Transit& transit, const CostTable& inside,
                          const std::set<NodeId>& boundary, NodeId tail, const Arc& bridge) {
  std::vector<NodeId> path{tail};
  transit.unpack(tail, bridge.link, path);
  path.push_back(bridge.head);
  EXPECT_EQ(price_path(graph, path), bridge.cost());
  EXPECT_EQ(bridge.cost(), inside[tail][bridge.head]);
  for (const NodeId other : boundary) {
    if (other == tail || other == bridge.head) continue;
    EXPECT_GT(inside[tail][other] + inside[other][bridge.head], bridge.cost());
  }
}

TEST(Transit, KeepsOnlyNeededBridgesAndTheTrueDepths) {
  const testing::RandomMap map(2, 18);
  const Regions regions = split_into_regions(map.embedding, 50);
  const Penalties none(map.graph.node_count());
  const Transit transit(map.graph, none, regions, Transit::prepare(map.graph, none, regions, 2));
  std::set<NodeId> boundary;
  IdVector<LinkId, Link> inner_links;
  for (const Link& link : map.graph.links()) {
    regions.of[link.a] == regions.of[link.b] ? inner_links.push_back(link)
                                             : boundary.insert({link.a, link.b});
  }
  const CostTable inside = all_true_costs(Graph(map.graph.node_count(), inner_links));

  int bridges = 0;
  for (const NodeId node : boundary) {
    Cost depth{0};
    for (const Cost cost : inside[node])
      depth = cost < infinite_cost ? std::max(depth, cost) : depth;
    EXPECT_FALSE(transit.passes_through(node, node, [&](NodeId) { return depth; }));
    EXPECT_TRUE(transit.passes_through(node, node, [&](NodeId) { return depth + Cost{1}; }));
    for (const Arc& arc : transit.arcs(node)) {
      if (regions.of[arc.head] != regions.of[node]) continue;
      expect_needed_bridge(map.graph, transit, inside, boundary, node, arc);
      ++bridges;
    }
  }
  EXPECT_GT(bridges, 50);
}

TEST(PlateauQueue, GivesEqualCostsByPenaltyAndThenByNode) {
  PlateauQueue queue;
  queue.push(NodeId{0}, {Cost{6}, Penalty{0}});
  queue.push(NodeId{1}, {Cost{5}, Penalty{9}});
  for (const int node : {3, 4, 2}) queue.push(NodeId{node}, {Cost{5}, Penalty{1}});
  for (const int node : {2, 3, 4, 1, 0}) EXPECT_EQ(queue.pop(), NodeId{node});
}

TEST(PlateauQueue, GivesTheLeastKeyAndOfLevelOnesTheLatest) {
  PlateauQueue queue;
  queue.push(NodeId{0}, Cost{5});
  queue.push(NodeId{1}, Cost{7});
  EXPECT_EQ(queue.pop(), NodeId{0});
  queue.push(NodeId{2}, Cost{5});
  queue.push(NodeId{3}, Cost{5});
  queue.push(NodeId{4}, Cost{4});
  for (const auto& [node, key] : {std::pair(4, 4), {3, 5}, {2, 5}, {1, 7}}) {
    EXPECT_EQ(queue.least_key(), Cost{key});
    EXPECT_EQ(queue.pop(), NodeId{node});
  }
  EXPECT_EQ(queue.least_key(), infinite_cost);
}

}  // namespace
}  // namespace starlane::search
