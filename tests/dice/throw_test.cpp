#include "dice/throw.hpp"

#include <gtest/gtest.h>

#include <utility>

namespace starlane::dice {
namespace {

TEST(Throws, ReadAsBooksAndPeopleWriteThem) {
  const std::vector<std::pair<const char*, const char*>> spellings{
      {"3D", "3D"}, {"2D×5", "2D×5"},          {"2d6 x 5", "2D×5"}, {"2D*5", "2D×5"},
      {"D6", "1D"}, {"1D3−1", "1D3−1"},        {"1d3-1", "1D3−1"},  {"0", "0"},
      {"12", "12"}, {"(1D+1)x10", "1D×10+10"}, {"1d20+3", "1D20+3"}};
  for (const auto& [typed, printed] : spellings) {
    const auto dice = parse_throw(typed);
    EXPECT_EQ(dice ? to_string(*dice) : "none", printed) << typed;
    EXPECT_EQ(parse_throw(printed), dice);
  }
}

TEST(Throws, AreRefusedUnlessWhole) {
  for (const char* text : {"", "two", "2D+", "2Dx", "2Dx0", "0D", "1D1", "2D+1x5", "(2D", "(5)",
                           "-1", "1000D", "2D99999999999", "2D x 5 tons", "1.5"}) {
    EXPECT_FALSE(parse_throw(text)) << text;
  }
}

TEST(Odds, CountEveryWayAndNoValueBelowZero) {
  const Odds odds = odds_of({.count = 2, .sides = 3, .times = 2, .plus = -7});
  std::vector<std::pair<std::int64_t, std::int64_t>> counted;
  counted.reserve(odds.outcomes.size());
  for (const auto& [value, ways] : odds.outcomes) counted.emplace_back(value, ways);
  EXPECT_EQ(counted, (decltype(counted){{0, 3}, {1, 3}, {3, 2}, {5, 1}}));
  EXPECT_EQ(odds.ways, 9);
  EXPECT_EQ(odds_of({.plus = 4}).outcomes.at(0).value, 4);
  EXPECT_EQ(odds_of({.count = 8}).ways, most_ways);
  EXPECT_FALSE(has_countable_odds({.count = 9}));
}

}  // namespace
}  // namespace starlane::dice
