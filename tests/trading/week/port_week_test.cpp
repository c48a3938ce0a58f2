#include "trading/week/port_week.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "starlane/base/error.hpp"
#include "trading/books.hpp"

namespace starlane::trading {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsSupersetOf;
using ::testing::ThrowsMessage;

class PortWeeks : public ::testing::Test {
 protected:
  PortWeek week() const { return port_week(book, port, true, neighbours, call); }

  static std::map<std::string, int> shown_in(const PortWeek& week) {
    std::map<std::string, int> shown;
    for (const Roll& roll : week.rolls) shown[roll.name] = roll.shown;
    return shown;
  }

  std::vector<std::string> further_lots() const {
    std::vector<std::string> names;
    for (const Lot& lot : week().lots) {
      const Good& good = book.table.goods[lot.good];
      if (!good.rolls.empty()) names.push_back(good.name);
    }
    return names;
  }

  const Book& book = testing::usual_book();
  World port = testing::world_like("A566777-9", "Ag");
  std::vector<Neighbour> neighbours{{{3, 5}, "Near", true}, {{3, 6}, "Far", true}};
  Call call{.seed = {7}, .week = {57'617}};
};

/// Pearson's statistic in standard deviations above its mean.
double misfit_of(std::map<std::int64_t, int> seen, const std::map<std::int64_t, int>& ways) {
  double rolls = 0;
  double all_ways = 0;
  for (const auto& [value, times] : seen) rolls += times;
  for (const auto& [value, count] : ways) all_ways += count;
  double statistic = 0;
  for (const auto& [value, count] : ways) {
    const double expected = rolls * count / all_ways;
    statistic += std::pow(seen[value] - expected, 2) / expected;
  }
  EXPECT_EQ(seen.size(), ways.size()) << "some roll was impossible";
  const auto freedom = static_cast<double>(ways.size() - 1);
  return (statistic - freedom) / std::sqrt(2 * freedom);
}

/// Of each value that `of` makes of three dice.
std::map<std::int64_t, int> ways_of(int (*of)(int, int, int)) {
  std::map<std::int64_t, int> ways;
  for (int fall = 0; fall < 216; ++fall)
    ++ways[of((fall % 6) + 1, (fall / 6 % 6) + 1, (fall / 36) + 1)];
  return ways;
}

TEST_F(PortWeeks, RollsFollowTheirDistributionsAndNotEachOther) {
  std::map<std::string, std::map<std::int64_t, int>> seen;
  for (int draw = 0; draw < 1500; ++draw) {
    // Neighbouring seeds, places and weeks are what a weak hash would tie together.
    call.seed.value = draw % 5;
    port.hex.x = draw / 5 % 10;
    call.week.number = draw / 50;
    const PortWeek rolled = week();
    auto shown = shown_in(rolled);
    ++seen["lots"][shown["lots"]];
    ++seen["good"][shown["lot 1"]];
    ++seen["tons"][rolled.lots.front().tons.value];
    ++seen["freight"][rolled.offers[0].payloads.freight];
    ++seen["low"][rolled.offers[1].payloads.low];
    ++seen["price"][shown["sell Textiles"]];
    ++seen["pair"]
          [(2 * (shown["buy Basic Electronics"] % 2)) + (shown["sell Basic Electronics"] % 2)];
  }
  const std::map<std::string, std::map<std::int64_t, int>> ways{
      {"lots", ways_of([](int a, int, int) { return a; })},
      {"good", ways_of([](int a, int b, int) { return (10 * a) + b; })},
      {"tons", ways_of([](int a, int b, int) { return 5 * (a + b); })},
      {"freight", ways_of([](int a, int b, int c) { return 10 * (a + b + c); })},
      {"low", ways_of([](int a, int b, int c) { return 3 * (a + b + c); })},
      {"price", ways_of([](int a, int b, int) { return a + b; })},
      {"pair", ways_of([](int a, int b, int) { return (2 * (a % 2)) + (b % 2); })}};
  for (const auto& [name, expected] : ways) EXPECT_LT(misfit_of(seen[name], expected), 4) << name;
  auto flat = ways.at("price");
  for (auto& [value, count] : flat) count = 1;
  EXPECT_GT(misfit_of(seen["price"], flat), 4) << "the test must be able to fail";
}

TEST_F(PortWeeks, NoRollDependsOnTheOtherNeighboursTheBrokerOrTheMarket) {
  neighbours.erase(neighbours.begin());
  const auto before = shown_in(week());
  neighbours.insert(neighbours.begin(), {{4, 4}, "Founded", true});
  call.brokerage = {.crew_skill = 2, .to_hire = 3};
  call.black_market = true;
  EXPECT_THAT(shown_in(week()), IsSupersetOf(before));
}

TEST_F(PortWeeks, AGoodThatComesUpTwiceHasBothLotsAtOnePrice) {
  call.given = {{"lots", 4},   {"lot 1", 54},     {"lot 2", 66},      {"lot 3", 54},
                {"lot 4", 64}, {"tons lot 1", 3}, {"tons lot 3", 18}, {"BUY TEXTILES", 9}};
  const PortWeek rolled = week();
  ASSERT_EQ(rolled.lots.size(), 8U);
  EXPECT_EQ(rolled.lots[6].tons, Tons{15});
  EXPECT_EQ(rolled.lots[7].tons, Tons{90});
  // With Ag+3, the result is 12: 60 % of Cr 3,000.
  EXPECT_EQ(rolled.lots[6].price.a_ton, Credits{1800});
  EXPECT_EQ(rolled.lots[7].price.a_ton, Credits{1800});
  EXPECT_EQ(rolled.invented_lots, 1);
}

TEST_F(PortWeeks, OnlyTheBlackMarketHasContrabandAndAlwaysWhatIsCheapThere) {
  call.given = {{"lots", 1}, {"lot 1", 64}};
  const GoodId weapons = book.table.find("Military Equipment");
  EXPECT_THAT(further_lots(), ElementsAre());
  EXPECT_FALSE(week().selling[weapons]);
  call.black_market = true;
  EXPECT_THAT(further_lots(), ElementsAre("Illicit Luxury Goods", "Military Equipment"));
  EXPECT_TRUE(week().selling[weapons]);
}

TEST_F(PortWeeks, NothingIsOnOfferAtAClosedOrEmptyWorldOrForOne) {
  for (const PortWeek& rolled :
       {port_week(book, port, false, neighbours, call),
        port_week(book, testing::world_like("A566000-9"), true, neighbours, call)}) {
    EXPECT_TRUE(rolled.lots.empty());
    EXPECT_TRUE(
        std::ranges::none_of(rolled.selling, [](const auto& price) { return price.has_value(); }));
    EXPECT_EQ(rolled.offers.at(0).payloads, Payloads{});
    EXPECT_FALSE(rolled.offers.at(0).has_mail);
  }
  neighbours[0].trades = false;
  EXPECT_EQ(week().offers[0].payloads, Payloads{});
  EXPECT_GE(week().offers[1].payloads.freight, 30);
}

TEST_F(PortWeeks, AGivenRollMustBeOneThatTheDiceCanShow) {
  const auto giving = [&](std::vector<GivenRoll> given) {
    call.given = std::move(given);
    return [&] { week(); };
  };
  EXPECT_THAT(giving({{"sell Textiles", 13}}), ThrowsMessage<Error>(HasSubstr("2 to 12")));
  EXPECT_THAT(giving({{"lot 1", 19}}), ThrowsMessage<Error>(HasSubstr("digits from 1 to 6")));
  EXPECT_THAT(giving({{"lots", 1}, {"Lots", 2}}), ThrowsMessage<Error>(HasSubstr("given twice")));
  EXPECT_THAT(giving({{"sell Textile", 7}}), ThrowsMessage<Error>(HasSubstr("sell Textiles")));
  call.given = {{"lots", 1}, {"lot 2", 11}};
  EXPECT_THAT(week().idle_rolls, ElementsAre("lot 2"));
}

}  // namespace
}  // namespace starlane::trading
