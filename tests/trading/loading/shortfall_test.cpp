#include "trading/loading/shortfall.hpp"

#include <gtest/gtest.h>

#include <cstdint>
#include <span>
#include <vector>

#include "base/random.hpp"

namespace starlane::trading {
namespace {

double shortfall_by_brute_force(std::span<const dice::Odds> sales, std::int64_t needed) {
  if (sales.empty()) return needed > 0 ? 1 : 0;
  double chance = 0;
  for (const auto& [value, ways] : sales.front().outcomes)
    chance +=
        static_cast<double>(ways) * shortfall_by_brute_force(sales.subspan(1), needed - value);
  return chance / static_cast<double>(sales.front().ways);
}

std::vector<dice::Odds> random_sales(Random& random, int count) {
  std::vector<dice::Odds> sales;
  sales.reserve(count);
  for (int good = 0; good < count; ++good)
    sales.push_back(odds_of(dice::Throw{.count = 2, .times = random.between(1, 1000)}));
  return sales;
}

TEST(Shortfall, EqualsBruteForce) {
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    const std::vector<dice::Odds> sales = random_sales(random, random.between(0, 3));
    const Credits needed{random.between(-10, 15'000)};
    ASSERT_NEAR(chance_of_shortfall(sales, needed), shortfall_by_brute_force(sales, needed.value),
                1e-12);
  }
}

TEST(Shortfall, StaysCloseWhenItMustMergeSums) {
  Random random(4);
  const std::vector<dice::Odds> sales = random_sales(random, 5);
  Credits middle;
  for (const dice::Odds& sale : sales) middle += Credits{sale.outcomes[5].value};
  EXPECT_NEAR(chance_of_shortfall(sales, middle, 200),
              shortfall_by_brute_force(sales, middle.value), 0.01);
}

}  // namespace
}  // namespace starlane::trading
