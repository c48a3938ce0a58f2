#include "trade/history/link_costs.hpp"

#include <gmock/gmock.h>

namespace starlane::trade {
namespace {

TEST(LinkCosts, KeepsTheLatestOfEachLinkUntilItIsCleared) {
  const auto price = [](int link, int cost) { return LinkCost{search::LinkId{link}, Cost{cost}}; };
  LinkCosts list(3);
  for (const LinkCost each : {price(2, 9), price(1, 8), price(2, 7)}) list.set(each);
  EXPECT_THAT(list.all(), ::testing::ElementsAre(price(2, 7), price(1, 8)));
  list.clear();
  for (const LinkCost each : {price(1, 6), price(2, 5)}) list.set(each);
  EXPECT_THAT(list.all(), ::testing::ElementsAre(price(1, 6), price(2, 5)));
}

}  // namespace
}  // namespace starlane::trade
