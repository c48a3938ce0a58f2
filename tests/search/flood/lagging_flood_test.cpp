#include "search/flood/lagging_flood.hpp"

#include <gtest/gtest.h>

#include <cstdint>

#include "search/falling_graph.hpp"

namespace starlane::search::testing {
namespace {

TEST(LaggingFlood, PassesOverADiscountUntilItsBoundsWouldOverestimate) {
  Graph graph = graph_of(3, {{0, 1, 1600}, {1, 2, 1600}});
  LaggingFlood flood(graph, {}, 4);
  flood.start(NodeId{0});
  const auto label_after = [&](int cost) {
    graph.lower(NodeId{0}, NodeId{1}, Cost{cost});
    flood.lowered(NodeId{0}, NodeId{1}, Cost{cost});
    EXPECT_TRUE(flood.reach(NodeId{2}));
    return graph.code().cost(flood.label(NodeId{2}));
  };
  EXPECT_EQ(label_after(1600), Cost{3200});
  EXPECT_EQ(label_after(1500), Cost{3200});
  EXPECT_EQ(label_after(1499), Cost{3099});
}

TEST(LaggingFlood, AllowsForEveryLabelThatLagsNoMoreThanItMay) {
  const Graph graph = graph_of(2, {{0, 1, 1600}});
  for (int shift = 1; shift <= 7; ++shift) {
    const LaggingFlood flood(graph, {}, shift);
    for (std::int64_t cost = 0; cost < 1'000'000'000; cost += (cost / 7) + 1) {
      EXPECT_GE(flood.most_label(Cost{cost}).value, (cost << shift) / ((1 << shift) - 1));
    }
  }
}

}  // namespace
}  // namespace starlane::search::testing
