#include "search/pruning/triangles.hpp"

#include <gtest/gtest.h>

#include "search/falling_graph.hpp"

namespace starlane::search::testing {
namespace {

TEST(Triangles, LoseADearerSideButNotOneThatTies) {
  for (const int side : {20, 21}) {
    Graph graph = graph_of(3, {{0, 1, 10}, {1, 2, 10}, {0, 2, side}});
    drop_dead_triangle_sides(graph);
    EXPECT_EQ(graph.find_arc(NodeId{0}, NodeId{2}) != nullptr, side == 20);
    EXPECT_EQ(graph.find_arc(NodeId{2}, NodeId{0}) != nullptr, side == 20);
  }
}

TEST(Triangles, KeepEveryLinkOnALeastCostPath) {
  int dropped = 0;
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    RandomMap map(seed);
    drop_dead_triangle_sides(map.graph);
    for (const auto& [a, b, cost, floor] : map.links) {
      if (map.graph.find_arc(a, b) != nullptr) continue;
      ASSERT_LT(true_costs(map, a)[b], cost) << "seed " << seed;
      ++dropped;
    }
    for (const NodeId node : map.graph.nodes()) {
      const auto packed = [&](const Arc& arc) {
        return map.graph.code().pack(arc.cost(), node, arc.head);
      };
      ASSERT_TRUE(std::ranges::equal(map.graph.through_arcs(node), map.graph.packed_arcs(node), {},
                                     packed));
    }
  }
  EXPECT_GT(dropped, 50);
}

}  // namespace
}  // namespace starlane::search::testing
