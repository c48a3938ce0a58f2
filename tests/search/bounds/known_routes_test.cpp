#include "search/bounds/known_routes.hpp"

#include <gtest/gtest.h>

#include <initializer_list>
#include <vector>

namespace starlane::search {
namespace {

class KnownRoutesFromNodeZero : public ::testing::Test {
 protected:
  KnownRoutesFromNodeZero() { known.start(NodeId{0}); }

  /// Each of its links costs 10.
  void add(std::initializer_list<int> numbers) {
    known.update();
    const std::vector<NodeId> nodes(numbers.begin(), numbers.end());
    known.add(nodes, [so_far = Cost{-10}](NodeId) mutable { return so_far += Cost{10}; });
  }

  KnownRoutes known{8};
};

TEST_F(KnownRoutesFromNodeZero, KeepTheLatestRouteAtItsDiscountedCosts) {
  add({0, 1, 2, 3});
  known.lowered(NodeId{1}, Cost{9});
  known.lowered(NodeId{3}, Cost{5});
  known.update();
  EXPECT_EQ(known.cost(NodeId{2}), Cost{19});
  EXPECT_EQ(known.cost(NodeId{3}), Cost{24});
  EXPECT_EQ(known.before(NodeId{3}), NodeId{2});
}

TEST_F(KnownRoutesFromNodeZero, ForgetOnlyWhatAWayOverADiscountedLinkMightReach) {
  add({0, 1, 2, 3});
  add({0, 4, 5, 6});
  known.lowered(NodeId{6}, Cost{1});
  known.update();
  EXPECT_EQ(known.cost(NodeId{2}), Cost{20});
  EXPECT_FALSE(known.knows(NodeId{3}));
}

TEST_F(KnownRoutesFromNodeZero, AreNotThoseOfTheNextOrigin) {
  add({0, 1});
  known.update();
  known.start(NodeId{2});
  known.update();
  EXPECT_FALSE(known.knows(NodeId{1}));
  EXPECT_EQ(known.cost(NodeId{2}), Cost{0});
}

}  // namespace
}  // namespace starlane::search
