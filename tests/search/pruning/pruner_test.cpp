#include "search/pruning/pruner.hpp"

#include <gtest/gtest.h>

#include "search/falling_graph.hpp"

namespace starlane::search::testing {
namespace {

/// A triangle 0-1-2 whose side 0-2 is dead, and a leaf 3 on 1.
class Pruning : public ::testing::Test {
 protected:
  void prune(const Options& options = {}) {
    Pruner pruner(graph, options);
    const std::vector nodes{NodeId{0}, NodeId{1}, NodeId{2}, NodeId{3}};
    for (int round = 0; round < 500; ++round) pruner.visit(nodes);
  }

  bool passes(int tail, int head) const {
    return std::ranges::count(graph.through_arcs(NodeId{tail}), NodeId{head}, &Arc::head) > 0;
  }

  Graph graph = graph_of(4, {{0, 1, 10}, {1, 2, 10}, {0, 2, 21}, {1, 3, 10}});
};

TEST_F(Pruning, DropsALinkDearerThanAnotherPath) {
  prune();
  EXPECT_EQ(graph.find_arc(NodeId{0}, NodeId{2}), nullptr);
  EXPECT_EQ(graph.find_arc(NodeId{2}, NodeId{0}), nullptr);
}

TEST_F(Pruning, KeepsALinkThatTies) {
  graph.lower(NodeId{0}, NodeId{2}, Cost{20});
  prune();
  EXPECT_NE(graph.find_arc(NodeId{0}, NodeId{2}), nullptr);
}

TEST_F(Pruning, MarksALastHopArcUntilALinkAtItsHeadFalls) {
  prune();
  EXPECT_FALSE(passes(1, 3));
  EXPECT_TRUE(passes(3, 1));
  graph.lower(NodeId{1}, NodeId{3}, Cost{9});
  EXPECT_TRUE(passes(1, 3));
}

TEST_F(Pruning, CanBeTurnedOff) {
  prune({.drop_dead_links = false, .dead_ends = false});
  EXPECT_TRUE(passes(0, 2));
  EXPECT_TRUE(passes(1, 3));
}

}  // namespace
}  // namespace starlane::search::testing
