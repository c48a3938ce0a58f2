#include "search/flood/corridor.hpp"

#include <gmock/gmock.h>

#include <span>
#include <vector>

#include "search/falling_graph.hpp"

namespace starlane::search::testing {
namespace {

/// The guide has reached node 3 by way of 2. Then the way by 1 falls, too little for it to notice.
std::vector<NodeId> path_once_the_rival_costs(int cost) {
  Graph graph = graph_of(4, {{0, 1, 1650}, {1, 3, 1600}, {0, 2, 1600}, {2, 3, 1600}});
  LaggingFlood guide(graph, {}, 4);
  guide.start(NodeId{0});
  EXPECT_TRUE(guide.reach(NodeId{3}));
  graph.lower(NodeId{0}, NodeId{1}, Cost{cost});
  guide.lowered(NodeId{0}, NodeId{1}, Cost{cost});
  EXPECT_TRUE(guide.reach(NodeId{3}));
  EXPECT_EQ(graph.code().from(guide.label(NodeId{3})), NodeId{2});

  Corridor corridor(graph);
  corridor.start(NodeId{3});
  corridor.extend(NodeId{2}, Cost{1600});
  corridor.extend(NodeId{0}, Cost{1600});
  const std::span path = corridor.search(guide);
  return {path.begin(), path.end()};
}

TEST(Corridor, LeavesTheGuidesPathForOneThatIsCheaperOrTiesAndIsEarlier) {
  using ::testing::ElementsAre;
  EXPECT_THAT(path_once_the_rival_costs(1601), ElementsAre(NodeId{0}, NodeId{2}, NodeId{3}));
  EXPECT_THAT(path_once_the_rival_costs(1600), ElementsAre(NodeId{0}, NodeId{1}, NodeId{3}));
  EXPECT_THAT(path_once_the_rival_costs(1560), ElementsAre(NodeId{0}, NodeId{1}, NodeId{3}));
}

}  // namespace
}  // namespace starlane::search::testing
