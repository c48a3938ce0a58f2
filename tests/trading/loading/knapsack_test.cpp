#include "trading/loading/knapsack.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "base/random.hpp"

namespace starlane::trading {
namespace {

std::int64_t best_by_brute_force(std::span<const Stock> stocks, Tons room, Credits cash) {
  if (stocks.empty()) return 0;
  const Stock& stock = stocks.front();
  std::int64_t best = 0;
  for (Tons tons{0}; tons <= std::min(stock.most, room) && stock.price * tons <= cash;
       tons += Tons{1}) {
    best = std::max(
        best, (static_cast<std::int64_t>(stock.gain) * tons.value) +
                  best_by_brute_force(stocks.subspan(1), room - tons, cash - (stock.price * tons)));
  }
  return best;
}

/// It also checks that the load is within the stocks, the room and the cash.
std::int64_t gain_of_filling(const std::vector<Stock>& stocks, Tons room, Credits cash) {
  Cancellation never;
  const std::vector<Tons> tons = fill_hold(stocks, room, cash, never);
  std::int64_t gain = 0;
  for (std::size_t stock = 0; stock < stocks.size(); ++stock) {
    EXPECT_TRUE(Tons{0} <= tons[stock] && tons[stock] <= stocks[stock].most);
    room -= tons[stock];
    cash -= stocks[stock].price * tons[stock];
    gain += static_cast<std::int64_t>(stocks[stock].gain) * tons[stock].value;
  }
  EXPECT_GE(room, Tons{0});
  EXPECT_GE(cash, Credits{0});
  return gain;
}

TEST(Knapsack, EqualsBruteForce) {
  Random random(28);
  for (int trial = 0; trial < 1500; ++trial) {
    // Gains in proportion to prices leave the bound nothing to go by.
    const bool is_tied = random.percent(30);
    std::vector<Stock> stocks(random.between(0, 5));
    for (Stock& stock : stocks) {
      stock = {Tons{random.between(0, 6)}, Credits{random.percent(15) ? 0 : random.between(1, 40)}};
      stock.gain = is_tied ? stock.price.value : random.between(-5, 30);
    }
    const Tons room{random.between(0, 14)};
    const Credits cash{random.between(0, 250)};
    ASSERT_EQ(gain_of_filling(stocks, room, cash), best_by_brute_force(stocks, room, cash))
        << trial;
  }
}

TEST(Knapsack, SpendsAllThatItCanWhenEveryStockGainsAlike) {
  std::vector<Stock> stocks;
  for (const int price : {900, 1800, 4500, 9000, 18'000, 22'500, 135'000})
    stocks.push_back({Tons{60}, Credits{price}, price});
  EXPECT_EQ(gain_of_filling(stocks, Tons{261}, Credits{2'000'000}), 1'999'800);
}

}  // namespace
}  // namespace starlane::trading
