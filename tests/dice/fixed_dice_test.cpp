#include "dice/fixed_dice.hpp"

#include <gmock/gmock.h>

#include <functional>
#include <map>
#include <set>

namespace starlane::dice {
namespace {

constexpr Hex home{-110, -70};
constexpr calendar::Week first_week{57'617};

/// Pearson's statistic of 21,600 throws of 3D, which has 15 degrees of freedom.
double chi_squared(const std::function<FixedDice(int)>& dice_of) {
  constexpr int throws = 21'600;
  const Throw three{.count = 3};
  std::map<std::int64_t, int> seen;
  for (int index = 0; index < throws; ++index) ++seen[dice_of(index).roll(three)];
  const Odds odds = odds_of(three);
  double sum = 0;
  for (const auto& [value, ways] : odds.outcomes) {
    const double expected = static_cast<double>(throws * ways) / static_cast<double>(odds.ways);
    sum += (seen[value] - expected) * (seen[value] - expected) / expected;
  }
  return sum;
}

TEST(FixedDice, FallAsFairDiceDoAlongEachPartOfTheirKey) {
  constexpr double once_in_a_thousand = 37.7;
  const std::vector<std::function<FixedDice(int)>> series{
      [](int n) { return FixedDice({n}, home, first_week); },
      [](int n) { return FixedDice({}, {(n % 150) - 75, (n / 150) - 75}, first_week); },
      [](int n) { return FixedDice({}, home, {n}); },
      [](int n) { return FixedDice({}, home, first_week).about(n); },
      [](int n) { return FixedDice({}, home, first_week).about(std::to_string(n)); }};
  for (const auto& dice_of : series) EXPECT_LT(chi_squared(dice_of), once_in_a_thousand);
  EXPECT_GT(chi_squared([](int n) { return FixedDice({n % 50}, home, first_week); }), 1000);
}

TEST(FixedDice, DifferForEachSubjectAndIgnoreEarlierDraws) {
  FixedDice dice({}, home, first_week);
  const std::uint64_t before = dice.about("freight").bits();
  const std::set<std::uint64_t> all{before,
                                    dice.bits(),
                                    dice.about("high").bits(),
                                    dice.about(Hex{1, 2}).bits(),
                                    dice.about(Hex{2, 1}).bits(),
                                    dice.about("ab").about("c").bits(),
                                    dice.about("a").about("bc").bits()};
  EXPECT_EQ(all.size(), 7);
  EXPECT_EQ(dice.about("freight").bits(), before);
}

TEST(FixedDice, FallAsInEveryEarlierRelease) {
  EXPECT_THAT(FixedDice({7}, home, first_week).about("lots").faces({.count = 8}),
              ::testing::ElementsAre(5, 4, 4, 2, 4, 2, 5, 4));
}

}  // namespace
}  // namespace starlane::dice
