#include "traffic/week/poisson.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <map>
#include <utility>

namespace starlane::traffic {
namespace {

dice::FixedDice dice_of_seed(int seed) { return {dice::Seed{seed}, Hex{3, 4}, calendar::Week{5}}; }

TEST(Poisson, EachCountIsAsLikelyAsItShouldBe) {
  constexpr int rolls = 20'000;
  for (const auto& [numerator, denominator] : {std::pair{1, 26}, {1, 1}, {7, 4}, {95, 10}}) {
    std::map<std::int64_t, int> seen;
    for (int seed = 0; seed < rolls; ++seed)
      ++seen[roll_poisson(dice_of_seed(seed), numerator, denominator)];
    const double mean = static_cast<double>(numerator) / denominator;
    double chance = std::exp(-mean);
    for (int count = 0; count < 30; chance *= mean / ++count) {
      EXPECT_NEAR(seen[count], rolls * chance, 1 + (4 * std::sqrt(rolls * chance * (1 - chance))))
          << count << " at a mean of " << mean;
    }
  }
}

TEST(Poisson, AGreaterMeanNeverGivesLess) {
  for (int seed = 0; seed < 50; ++seed) {
    std::int64_t last = roll_poisson(dice_of_seed(seed), 0, 7);
    EXPECT_EQ(last, 0);
    for (int numerator = 1; numerator < 60; ++numerator) {
      const std::int64_t count = roll_poisson(dice_of_seed(seed), numerator, 7);
      EXPECT_LE(std::exchange(last, count), count);
    }
    EXPECT_GT(last, 0);
  }
}

}  // namespace
}  // namespace starlane::traffic
