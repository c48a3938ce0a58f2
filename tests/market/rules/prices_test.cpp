#include "market/rules/prices.hpp"

#include <gmock/gmock.h>

#include <string>
#include <utility>

#include "market/traders.hpp"
#include "starlane/base/error.hpp"

namespace starlane::market {
namespace {

using ::testing::HasSubstr;
using testing::terms_with;
using ::testing::ThrowsMessage;

const World efate{.uwp = "A646930-D", .remarks = "Hi In An"};
const World alell{.uwp = "B56789C-A", .remarks = "Ri Pa"};

using CostAndPrice = std::pair<int, int>;

CostAndPrice quoted(const Terms& terms, const World& source, const World& buyer) {
  const Quote quote =
      quote_for(terms.rules, market_of(terms.rules, source), market_of(terms.rules, buyer));
  return {quote.cost.value, quote.price.value};
}

TEST(Prices, FollowCodesTechLevelsAndInClassicTheStarport) {
  EXPECT_EQ(quoted(terms_with(), efate, alell), CostAndPrice(2300, 7800));
  EXPECT_EQ(quoted(terms_with(), alell, efate), CostAndPrice(5000, 4900));
  const Terms classic = terms_with({"market.rules=classic"});
  EXPECT_EQ(quoted(classic, efate, alell), CostAndPrice(2300, 9100));
  EXPECT_EQ(
      quoted(classic, {.uwp = "X560400-5", .remarks = "Ni"}, {.uwp = "C560400-5", .remarks = "ni"}),
      CostAndPrice(10500, 4000));
}

TEST(Prices, CountAnOceanWorldAsAWaterWorldOnceAndOnlyInClassic) {
  const World ocean{.uwp = "BAAA700-A", .remarks = "Oc"};
  const World both{.uwp = "BAAA700-A", .remarks = "Oc Wa"};
  EXPECT_EQ(quoted(terms_with({"market.rules=classic"}), both, ocean).second, 6000);
  EXPECT_EQ(quoted(terms_with(), both, ocean).second, 5000);
}

TEST(Prices, NeverFallBelowZeroNorMultiplyTwoLossesIntoAGain) {
  const World poor{.uwp = "E420500-1", .remarks = "Po"};
  const World rich{.uwp = "A867900-F", .remarks = "Hi In Ri Ag"};
  EXPECT_EQ(quoted(terms_with({"market.t5.cost=0", "market.t5.price=1000"}), poor, rich),
            CostAndPrice(0, 0));
}

TEST(Prices, TakeTheUsersCodesAndRoundDown) {
  const Terms terms = terms_with({"market.t5.code_costs.An=50", "market.t5.matches.An=Pa,-Xx",
                                  "market.t5.starport_costs.A=7", "market.t5.price=5001"});
  EXPECT_EQ(quoted(terms, efate, alell), CostAndPrice(2357, 9101));
}

TEST(Prices, RefuseSettingsThatMakeNoSense) {
  for (const auto& [assignment, cause] :
       {std::pair{"market.rules=t6", "market.rules"},
        {"market.freight=-1", "market.freight"},
        {"market.classic.matches.Ag=[\"In Ri\"]", "one word"},
        {"market.t5.code_costs.ag=5", "already, as Ag"},
        {"market.t5.matches.ag=In", "already, as Ag"},
        {"market.t5.starport_costs.A=dear", "market.t5.starport_costs.A"},
        {"market.t5.aliases.Oc=3", "market.t5.aliases.Oc"}}) {
    const std::string given = assignment;
    EXPECT_THAT([&] { terms_with({given}); }, ThrowsMessage<Error>(HasSubstr(cause))) << given;
  }
}

TEST(Loads, AreTheBetterOfCargoAndFreightAndNoneWithoutPeople) {
  const Terms terms = terms_with();
  const auto at = [&](const World& world) { return market_of(terms.rules, world); };
  const Load out = best_load(terms, at(efate), at(alell));
  EXPECT_EQ(std::pair(out.cargo, out.margin()), std::pair(Cargo::speculative, Credits{5500}));
  const Load back = best_load(terms, at(alell), at(efate));
  EXPECT_EQ(std::pair(back.cargo, back.margin()), std::pair(Cargo::freight, Credits{1000}));
  EXPECT_EQ(best_load(terms_with({"market.freight=0"}), at(alell), at(efate)).cargo, Cargo::none);
  const World barren{.uwp = "X100000-0", .remarks = "Ba Va"};
  EXPECT_EQ(quoted(terms, efate, barren).second, 0);
  EXPECT_EQ(best_load(terms, at(efate), at(barren)).margin(), Credits{0});
  EXPECT_EQ(best_load(terms, at(barren), at(efate)).margin(), Credits{0});
}

}  // namespace
}  // namespace starlane::market
