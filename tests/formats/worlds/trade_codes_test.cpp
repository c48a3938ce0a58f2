#include "formats/worlds/trade_codes.hpp"

#include <gtest/gtest.h>

namespace starlane::formats {
namespace {

std::string lacking(const std::string& uwp, const std::string& remarks = "") {
  return missing_trade_codes({.uwp = uwp, .remarks = remarks});
}

TEST(TradeCodes, FollowFromTheUwp) {
  EXPECT_EQ(lacking("A867654-C"), "Ag Ni Ri");
  EXPECT_EQ(lacking("B000A00-F"), "As Hi In Na Va");
  EXPECT_EQ(lacking("E420200-7"), "De He Lo Po");
  EXPECT_EQ(lacking("X8B5000-0"), "Ba Fl");
  EXPECT_EQ(lacking("X211000-5"), "Di Ic");
  EXPECT_EQ(lacking("C57A777-7"), "Wa");
  EXPECT_EQ(lacking("CA7A777-7"), "Oc");
}

TEST(TradeCodes, AreNotMissedIfTheyOrTheirTwinsAreThere) {
  EXPECT_EQ(lacking("A867654-C", "AG, ni"), "Ri");
  EXPECT_EQ(lacking("XA7A000-5", "Ba Wa"), "");
  EXPECT_EQ(lacking("X758000-5", "Di(Old Ones)"), "Di");
}

TEST(TradeCodes, DoNotFollowFromUnknownDigits) {
  EXPECT_EQ(lacking("???????-?"), "");
  EXPECT_EQ(lacking("XXXXXXX-X"), "");
  EXPECT_EQ(lacking("?100???-?"), "Va");
}

TEST(TradeCodes, AreRespeltOnlyOutsideBrackets) {
  EXPECT_EQ(standard_remarks("AG,ni;  Ri. QQ (as, we say)2"), "Ag Ni Ri QQ (as, we say)2");
}

}  // namespace
}  // namespace starlane::formats
