#include "trade/history/trail.hpp"

#include <gmock/gmock.h>

#include <cstdint>

#include "trade/history/discount_set.hpp"

namespace starlane::trade {
namespace {

TEST(Footprint, RoundsACostUpByAtMostA512th) {
  for (std::int64_t cost = 1; cost < std::int64_t{1} << 40; cost += (cost / 37) + 1) {
    const Footprint footprint = Footprint::of(Cost{cost}, cost % 2 == 0);
    EXPECT_GE(footprint.most_cost().value, cost);
    EXPECT_LE(footprint.most_cost().value, cost + (cost / 512));
    EXPECT_EQ(footprint.is_route(), cost % 2 == 0);
  }
}

TEST(Footprint, PutsNoBoundOnACostBeyondItsRange) {
  const Footprint footprint = Footprint::of(Cost{std::int64_t{1} << 50}, false);
  EXPECT_EQ(footprint.most_cost(), search::infinite_cost);
  EXPECT_FALSE(footprint.is_route());
}

TEST(DiscountSet, KeepsTheLatestOfEachLinkUntilItIsCleared) {
  const search::LinkId one{1};
  const search::LinkId two{2};
  DiscountSet set(3);
  for (const Discount discount : {Discount{two, 9}, {one, 8}, {two, 7}}) set.add(discount);
  EXPECT_THAT(set.all(), ::testing::ElementsAre(Discount{two, 7}, Discount{one, 8}));
  set.clear();
  for (const Discount discount : {Discount{one, 6}, {two, 5}}) set.add(discount);
  EXPECT_THAT(set.all(), ::testing::ElementsAre(Discount{one, 6}, Discount{two, 5}));
}

}  // namespace
}  // namespace starlane::trade
