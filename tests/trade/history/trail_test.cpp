#include "trade/history/trail.hpp"

#include <gmock/gmock.h>

#include <cstdint>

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

}  // namespace
}  // namespace starlane::trade
