#include "trade/history/pair_log.hpp"

#include <gmock/gmock.h>

#include <cstdint>

namespace starlane::trade {
namespace {

TEST(PairOutcome, RoundsACostUpByAtMostA512th) {
  for (std::int64_t cost = 1; cost < std::int64_t{1} << 40; cost += (cost / 37) + 1) {
    const PairOutcome outcome = PairOutcome::of(Cost{cost}, cost % 2 == 0);
    EXPECT_GE(outcome.most_cost().value, cost);
    EXPECT_LE(outcome.most_cost().value, cost + (cost / 512));
    EXPECT_EQ(outcome.is_route(), cost % 2 == 0);
  }
}

TEST(PairOutcome, PutsNoBoundOnACostBeyondItsRange) {
  const PairOutcome outcome = PairOutcome::of(Cost{std::int64_t{1} << 50}, false);
  EXPECT_EQ(outcome.most_cost(), search::infinite_cost);
  EXPECT_FALSE(outcome.is_route());
}

}  // namespace
}  // namespace starlane::trade
