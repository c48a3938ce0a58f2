#include <gmock/gmock.h>

#include <set>
#include <tuple>

#include "base/random.hpp"
#include "starlane/base/error.hpp"
#include "starlane/settings/rules.hpp"
#include "trade/accounts/payloads.hpp"
#include "trade/link_graph.hpp"
#include "trade/model/discounts.hpp"
#include "trade/model/gravity.hpp"

namespace starlane::trade {
namespace {

class TradeModel : public ::testing::Test {
 protected:
  /// The two worlds, `apart` parsecs from each other.
  std::pair<TradingWorld, TradingWorld> assess_two(World a, World b, int apart = 1) const {
    a.hex = {0, -apart};
    b.hex = {0, 0};
    const TradingWorlds trading_worlds =
        assess_worlds(Galaxy({{.name = "Home"}}, {a, b}), rules, {});
    return {trading_worlds.front(), trading_worlds.back()};
  }

  TradingWorld assess_one(const World& world) const { return assess_two(world, {}).first; }

  /// The BTN of two worlds of WTN 10.
  int btn(World a, World b, int apart = 1) const {
    a.uwp = b.uwp = "A000800-5";
    const auto [first, second] = assess_two(a, b);
    return gravity.btn(first, second, Parsecs{apart});
  }

  Cost link_cost(const World& a, const World& b, int apart) const {
    const auto [first, second] = assess_two(a, b, apart);
    return first_cost(first, second, rules.links);
  }

  Rules rules = settings::default_rules();
  Gravity gravity{rules};
};

TEST_F(TradeModel, WtnFollowsPopulationTechLevelAndStarport) {
  const std::map<std::string, int> numbers{
      {"A788899-C", 10}, {"A000A00-F", 13}, {"B000500-8", 7}, {"C000200-4", 3}, {"C000A00-9", 10},
      {"D000600-5", 7},  {"E000900-1", 7},  {"X000900-5", 2}, {"X000000-0", 0}, {"?000700-9", 9}};
  for (const auto& [uwp, wtn] : numbers) EXPECT_EQ(assess_one({.uwp = uwp}).wtn, wtn) << uwp;
}

TEST_F(TradeModel, ImportanceIsComputed) {
  EXPECT_EQ(assess_one({.uwp = "A000900-G", .remarks = "Ag Ri In", .bases = "NS"}).importance, 8);
  EXPECT_EQ(assess_one({.uwp = "C000700-9", .bases = "N"}).importance, 0);
  EXPECT_EQ(assess_one({.uwp = "E000600-8"}).importance, -3);
}

TEST_F(TradeModel, RedForbiddenBarrenAndDiebackWorldsAreClosed) {
  for (const World& world :
       {World{.zone = 'R'}, {.zone = 'F'}, {.remarks = "Ba"}, {.remarks = "di"}}) {
    EXPECT_TRUE(assess_one(world).closed);
  }
  EXPECT_FALSE(assess_one({.remarks = "Di(Elders)", .zone = 'A'}).closed);
}

TEST_F(TradeModel, OnlyAlliesTradeWithoutPenalty) {
  EXPECT_EQ(btn({.allegiance = "ImDd"}, {.allegiance = "Im"}), 20);
  EXPECT_EQ(btn({.allegiance = "Mine"}, {.allegiance = "Mine"}), 20);
  EXPECT_EQ(btn({.allegiance = "ImDd"}, {.allegiance = "ZhCo"}), 19);
  EXPECT_EQ(btn({.allegiance = "NaHu"}, {.allegiance = "NaHu"}), 19);
  EXPECT_EQ(btn({.allegiance = "Wild"}, {.allegiance = "Wild"}), 18);
}

TEST_F(TradeModel, ACodeInTwoFamiliesJoinsThem) {
  rules = settings::parse_rules(R"(trade.allies.families.Pact = ["Im", "ZhCo"])");
  const auto [a, b] = assess_two({.allegiance = "ImDd"}, {.allegiance = "ZhIN"});
  EXPECT_EQ(a.bloc, b.bloc);
}

TEST_F(TradeModel, EachMarketCountsOnce) {
  EXPECT_EQ(btn({.remarks = "Ag De"}, {.remarks = "Ag Wa"}), 20);
  EXPECT_EQ(btn({.remarks = "Ag Ni"}, {.remarks = "In Va"}), 21);
}

TEST_F(TradeModel, DistanceLowersTheBtnAndTheLesserWorldCapsIt) {
  const std::map<int, int> numbers{{1, 19}, {2, 18}, {5, 17}, {6, 16}, {299, 10}, {5000, 9}};
  for (const auto& [apart, expected] : numbers) EXPECT_EQ(btn({}, {}, apart), expected) << apart;
  EXPECT_EQ(gravity.btn({.wtn = 13}, {.wtn = 4}, Parsecs{1}), 9);
}

TEST_F(TradeModel, ReachIsNeverBelowTheLongestJump) {
  EXPECT_EQ(gravity.reach(8), Parsecs{4});
  EXPECT_EQ(gravity.reach(10), Parsecs{29});
  EXPECT_EQ(gravity.reach(20), Parsecs{599});
}

TEST_F(TradeModel, ARouteCarriesCreditsTonsAndPassengers) {
  const auto [rich, capital] = assess_two({.remarks = "Ri Cp"}, {.remarks = "Cs Cp"});
  EXPECT_EQ(gravity.traffic(13, rich.draw + capital.draw, Parsecs{49}),
            (Traffic{1, 5'000'000, 5000, 100}));
  EXPECT_EQ(gravity.traffic(10, 0, Parsecs{50}), (Traffic{1, 100'000, 0, 1}));
}

TEST_F(TradeModel, EachCaseOfPayloadGetsOneNumber) {
  Payloads payloads(gravity);
  Random random(1);
  std::set<std::tuple<int, int, int>> cases;
  for (int round = 0; round < 20'000; ++round) {
    const int number = random.between(0, 25);
    const int draw = random.between(-40, 6);
    const Parsecs travelled{random.between(1, 150)};
    const PayloadId payload = payloads.number_of(number, draw, travelled);
    ASSERT_EQ(payloads.all()[payload], (Payload{number, gravity.traffic(number, draw, travelled)}));
    cases.emplace(number, draw, gravity.tons_penalty(travelled));
  }
  EXPECT_EQ(payloads.all().size(), cases.size());
}

TEST_F(TradeModel, LinksCostMoreAcrossBordersAndAtPoorPorts) {
  const World plain{.uwp = "B000700-8"};
  EXPECT_EQ(link_cost(plain, plain, 2), Cost{50'000});
  EXPECT_EQ(link_cost(plain, {.uwp = "B000700-8", .allegiance = "Im"}, 2), Cost{75'000});
  EXPECT_EQ(link_cost(plain, {.uwp = "C000700-9"}, 2), Cost{75'000});
  EXPECT_EQ(link_cost(plain, {.uwp = "D000700-9"}, 2), Cost{101'000});
  EXPECT_EQ(link_cost(plain, {.uwp = "B000700-8", .deep_space_station = true}, 2), Cost{150'000});
  rules.links.points = {0, 0};
  EXPECT_EQ(link_cost(plain, plain, 2), Cost{2000});
}

TEST_F(TradeModel, LinksFallUntilTheyAreSettled) {
  EXPECT_EQ(discounted(Cost{50'000}, Parsecs{2}, rules), Cost{45'200});
  EXPECT_EQ(discounted(Cost{2201}, Parsecs{2}, rules), Cost{2180});
  EXPECT_EQ(discounted(Cost{2200}, Parsecs{2}, rules), Cost{2200});
  EXPECT_EQ(after_routes(Cost{50'000}, 2, Parsecs{2}, rules), Cost{40'880});
  EXPECT_EQ(after_routes(Cost{2201}, 1'000'000'000'000, Parsecs{2}, rules), Cost{2180});
  for (const int reuse : {1, 3, 10, 999}) {
    rules.route_reuse = reuse;
    for (Cost cost{2201}; cost < Cost{4000}; cost += Cost{1}) {
      ASSERT_GE(discounted(cost, Parsecs{2}, rules), least_cost(Parsecs{2}, rules));
    }
  }
}

TEST_F(TradeModel, RefusesRulesThatMakeNoSense) {
  const std::map<std::string, std::string> faults{
      {"trade.max_jump = 11", "longest jump"},
      {"trade.wtn.starports.A = [1, 2]", "in threes"},
      {"trade.wtn.starports.A = [1, 2, 0]", "third figure"},
      {"trade.wtn.starports.AB = [1, 2, 3]", "one capital letter"},
      {"trade.btn.reach = []", "at least one"},
      {"trade.links.parsec_floor = 2000", "must not exceed"},
      {"trade.btn.markets.ore.bonus = 1", "trade.btn.markets.ore.supply"},
      {"trade.btn.markets.food.bonsu = 1", "bonsu"}};
  for (const auto& fault : faults) {
    EXPECT_THAT([&] { settings::parse_rules(fault.first); },
                ::testing::ThrowsMessage<Error>(::testing::HasSubstr(fault.second)));
  }
}

}  // namespace
}  // namespace starlane::trade
