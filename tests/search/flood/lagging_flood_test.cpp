#include "search/flood/lagging_flood.hpp"

#include <gtest/gtest.h>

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

TEST(LaggingFlood, RulesOutAWayOnlyIfEvenItsLabelLessTheLagIsTooDear) {
  const Graph graph = graph_of(3, {{0, 1, 1600}, {1, 2, 16000}});
  LaggingFlood flood(graph, {}, 4);
  flood.start(NodeId{0});
  ASSERT_TRUE(flood.reach(NodeId{2}));
  const Arrival way_from_1 = graph.code().pack(Cost{16000}, NodeId{2}, NodeId{1});
  EXPECT_TRUE(flood.may_fit_within(Cost{17500})(way_from_1));
  EXPECT_FALSE(flood.may_fit_within(Cost{17498})(way_from_1));
}

}  // namespace
}  // namespace starlane::search::testing
