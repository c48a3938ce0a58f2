#include "search/pruning/background_pruner.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "search/falling_graph.hpp"

namespace starlane::search::testing {
namespace {

/// A triangle 0-1-2 whose side 0-2 is dead, and a leaf 3 on 1.
class PruningACopy : public ::testing::Test {
 protected:
  void send_every_node() {
    for (const NodeId node : graph.nodes()) pruner.ask_to_prune(node);
    pruner.send();
  }

  bool passes(int tail, int head) const {
    return std::ranges::count(graph.through_arcs(NodeId{tail}), NodeId{head}, &Arc::head) > 0;
  }

  Graph graph = graph_of(4, {{0, 1, 10}, {1, 2, 10}, {0, 2, 21}, {1, 3, 10}});
  BackgroundPruner pruner{graph, {}, 32};
};

TEST_F(PruningACopy, BringsBackDeadLinksAndMarks) {
  send_every_node();
  pruner.catch_up();
  EXPECT_EQ(graph.find_arc(NodeId{0}, NodeId{2}), nullptr);
  EXPECT_FALSE(passes(1, 3));
  EXPECT_TRUE(passes(3, 1));
}

TEST_F(PruningACopy, PassesOverAMarkWhoseHeadHadADiscountMeanwhile) {
  send_every_node();
  graph.lower(NodeId{1}, NodeId{3}, Cost{9});
  pruner.lowered(NodeId{1}, NodeId{3}, Cost{9});
  pruner.catch_up();
  EXPECT_TRUE(passes(1, 3));
  EXPECT_EQ(graph.find_arc(NodeId{0}, NodeId{2}), nullptr);

  send_every_node();
  pruner.catch_up();
  EXPECT_FALSE(passes(1, 3));
}

}  // namespace
}  // namespace starlane::search::testing
