#include "api/client.hpp"

namespace starlane::testing {
namespace {

class Worlds : public ::testing::Test {
 protected:
  Worlds() { client.load(home_sector); }

  /// The names between bars, or else the error.
  std::string found(const api::Arguments& arguments) {
    const json answer = client.ask("worlds", arguments);
    if (answer.contains("error")) return answer["error"]["message"];
    std::string names;
    for (const json& world : answer) names += world.at("name").get<std::string>() + '|';
    return names;
  }

  Client client;
};

TEST_F(Worlds, AreFoundByPartOfANameOrByAPatternForAllOfIt) {
  EXPECT_EQ(found({{"name", "TARN"}}), "New Tarnow|Tarn|");
  EXPECT_EQ(found({{"name", "eta"}}), "Étain|");
  EXPECT_EQ(found({{"name", "tar*"}}), "Tarn|");
  EXPECT_EQ(found({{"name", "?tain"}}), "Étain|");
  EXPECT_EQ(found({{"name", "Regina"}}), "");
}

TEST_F(Worlds, AreFoundByDigitsRangesAndLists) {
  EXPECT_EQ(found({{"starport", "b+"}}), "Étain|New Tarnow|Tarn|");
  EXPECT_EQ(found({{"starport", "C-E"}}), "Ask|Brill|");
  EXPECT_EQ(found({{"starport", "X,B"}}), "Étain||");
  EXPECT_EQ(found({{"tech_level", "12+"}}), "New Tarnow|Tarn|");
  EXPECT_EQ(found({{"population", "8-A"}, {"size", "5"}}), "Étain|");
  EXPECT_EQ(
      found({{"atmosphere", "0,8"}, {"hydrographics", "8"}, {"government", "9"}, {"law", "9"}}),
      "Tarn|");
  EXPECT_EQ(found({{"uwp", "?566*"}}), "Ask|Brill|");
}

TEST_F(Worlds, HaveNoValueWhereADigitIsUnknown) {
  EXPECT_EQ(found({{"population", "0-5"}}), "Ask|");
  EXPECT_EQ(found({{"population", "?"}}), "|");
}

TEST_F(Worlds, AreFoundByCodesBasesZoneAllegianceAndArea) {
  EXPECT_EQ(found({{"code", "ag"}, {"code", "Ri"}}), "Brill|");
  EXPECT_EQ(found({{"code", "Hi"}, {"without_code", "Cp"}}), "New Tarnow|");
  EXPECT_EQ(found({{"base", "s"}}), "Étain|Tarn|");
  EXPECT_EQ(found({{"base", "SN"}}), "Tarn|");
  EXPECT_EQ(found({{"zone", "red"}}), "Étain||");
  EXPECT_EQ(found({{"zone", "amber,green"}, {"allegiance", "Zh"}}), "Brill|");
  EXPECT_EQ(found({{"subsector", "Home B"}}), "");
}

TEST_F(Worlds, ComeNearestFirstFromAWorldOrAnEmptyHex) {
  EXPECT_EQ(found({{"near", "Brill"}, {"within", "3"}}), "Brill||New Tarnow|");
  EXPECT_EQ(client.ask("worlds", {{"near", "Home 0104"}})[1]["distance"], 2);
  EXPECT_EQ(client.ask("worlds")[0]["distance"], nullptr);
}

TEST_F(Worlds, SortByHexAndComeInPages) {
  EXPECT_EQ(found({{"sort", "hex"}}), "Tarn|Étain|New Tarnow|Brill||Ask|");
  EXPECT_EQ(found({{"sort", "hex"}, {"reverse", "1"}, {"offset", "2"}, {"limit", "2"}}),
            "Brill|New Tarnow|");
  EXPECT_EQ(client.outcome.total_rows, 6);
  EXPECT_EQ(client.outcome.next_offset, 4);
}

TEST_F(Worlds, RefuseWhatMakesNoSense) {
  using ::testing::HasSubstr;
  for (const char* digits : {"", "9-", "-9", "99", "1-2-3", "X", "+"})
    EXPECT_THAT(found({{"law", digits}}), HasSubstr("cannot read the digits")) << digits;
  EXPECT_THAT(found({{"starport", "5"}}), HasSubstr("A, A-C or C+"));
  EXPECT_THAT(found({{"within", "3"}}), HasSubstr("`near` must say"));
  EXPECT_THAT(found({{"near", "Tran"}}), HasSubstr("Tarn"));
}

}  // namespace
}  // namespace starlane::testing
