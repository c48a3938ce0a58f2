#include "search/graph/graph.hpp"

#include <gmock/gmock.h>

#include <cstdint>
#include <span>
#include <stdexcept>
#include <vector>

#include "search/falling_graph.hpp"

namespace starlane::search::testing {
namespace {

using ::testing::UnorderedElementsAre;

std::vector<std::uint32_t> heads_of(std::span<const Arc> arcs) {
  std::vector<std::uint32_t> heads;
  for (const Arc& arc : arcs) heads.push_back(arc.head.value);
  return heads;
}

TEST(Graph, RefusesToChangeALinkThatItLacks) {
  Graph graph = graph_of(4, {{0, 1, 10}, {1, 2, 10}, {2, 3, 10}});
  EXPECT_THROW(graph.lower(NodeId{0}, NodeId{2}, Cost{5}), std::out_of_range);
  EXPECT_THROW(graph.mark_last_hop(NodeId{3}, NodeId{0}), std::out_of_range);
  graph.drop(NodeId{0}, NodeId{1});
  EXPECT_THROW(graph.drop(NodeId{0}, NodeId{1}), std::out_of_range);
  EXPECT_EQ(graph.find_arc(NodeId{1}, NodeId{2})->cost(), Cost{10});
}

TEST(Graph, KeepsItsMarksWhenLinksAreDropped) {
  const NodeId hub{0};
  Graph graph = graph_of(6, {{0, 1, 10}, {0, 2, 10}, {0, 3, 10}, {0, 4, 10}, {0, 5, 10}});
  graph.mark_last_hop(hub, NodeId{1});
  graph.mark_last_hop(hub, NodeId{2});
  graph.drop_all({1, 0, 1, 0, 0});
  graph.drop(hub, NodeId{4});
  EXPECT_THAT(heads_of(graph.arcs(hub)), UnorderedElementsAre(2, 5));
  EXPECT_THAT(heads_of(graph.through_arcs(hub)), UnorderedElementsAre(5));
  EXPECT_TRUE(graph.arcs(NodeId{1}).empty());
}

}  // namespace
}  // namespace starlane::search::testing
