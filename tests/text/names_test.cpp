#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "base/random.hpp"
#include "text/fold.hpp"
#include "text/suggest.hpp"

namespace starlane::text {
namespace {

TEST(Fold, DropsCaseAccentsAndSpareSpaces) {
  EXPECT_EQ(fold("  Spinward \t MARCHES "), "spinward marches");
  EXPECT_EQ(fold("AURENCÉ"), "aurence");
  EXPECT_EQ(fold("Aurence\u0301"), "aurence");
  EXPECT_EQ(fold("Straße\u00A0Ærø"), "strasse aero");
  EXPECT_EQ(fold("Reaver’s Deep"), "reaver's deep");
  EXPECT_EQ(fold("ЗЕМЛЯ"), "земля");
}

TEST(Suggest, FindsTheNearestCloseCandidate) {
  const std::vector<std::string> names{"", "Regent", "Regina", "Efate", "Rhylanor"};
  EXPECT_EQ(nearest("rgeina", names), "Regina");
  EXPECT_EQ(nearest("Efat", names), "Efate");
  EXPECT_EQ(nearest("Rhy", names), "Rhylanor");
  EXPECT_EQ(nearest("Capital", names), std::nullopt);
  EXPECT_EQ(nearest("x", names), std::nullopt);
}

TEST(Suggester, SuggestsJustWhatASingleSearchDoes) {
  Random random(1);
  const auto word = [&] {
    const std::vector<std::string> letters{"a", "A", "b", "e", "é", "n", "r", "s", " ", "!", "Я"};
    std::string made;
    for (int left = random.between(0, 9); left > 0; --left) made += random.pick(letters);
    return made;
  };
  std::vector<std::string> names(200);
  std::ranges::generate(names, word);
  const Suggester suggester(names);
  int suggested = 0;
  for (int round = 0; round < 300; ++round) {
    const std::string typed = word();
    const std::string expected = did_you_mean(typed, names);
    EXPECT_EQ(suggester.did_you_mean(typed), expected) << typed;
    suggested += expected.empty() ? 0 : 1;
  }
  EXPECT_GT(suggested, 50);
  EXPECT_LT(suggested, 300);
}

TEST(Suggest, ListsTheChoices) {
  const std::vector<std::string> choices{"table", "json", "csv"};
  EXPECT_EQ(not_one_of("jsn", choices),
            R"(must be table, json or csv, not "jsn"; did you mean "json"?)");
  EXPECT_EQ(not_one_of("yaml", choices), R"(must be table, json or csv, not "yaml")");
}

}  // namespace
}  // namespace starlane::text
