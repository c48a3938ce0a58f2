#include <gtest/gtest.h>

#include <string>
#include <vector>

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

TEST(Suggest, ListsTheChoices) {
  const std::vector<std::string> choices{"table", "json", "csv"};
  EXPECT_EQ(not_one_of("jsn", choices),
            R"(must be table, json or csv, not "jsn"; did you mean "json"?)");
  EXPECT_EQ(not_one_of("yaml", choices), R"(must be table, json or csv, not "yaml")");
}

}  // namespace
}  // namespace starlane::text
