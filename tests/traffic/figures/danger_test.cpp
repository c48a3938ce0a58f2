#include "traffic/figures/danger.hpp"

#include <gmock/gmock.h>

#include <utility>
#include <vector>

#include "trade/settings/figures.hpp"
#include "trade/settings/rules.hpp"
#include "traffic/figures/risk.hpp"
#include "traffic/settings.hpp"
#include "traffic/traded_galaxy.hpp"

namespace starlane::traffic {
namespace {

class DangerOfAWorld : public ::testing::Test {
 protected:
  Danger danger(std::int64_t tramps = 1, std::int64_t freighters = 0) const {
    const settings::Document usual;
    const Galaxy galaxy = testing::one_sector_of({home, near, far});
    const Rules rules = read_rules(usual);
    ShipCounts calls;
    calls[ShipClass::tramps] = tramps;
    calls[ShipClass::freighters] = freighters;
    calls[ShipClass::liners] = 5000;
    return DangerRater(galaxy, rules, trade::read_rules(usual), trade::read_figure_rules(usual))
        .danger_at(WorldId{0}, calls);
  }

  World home = testing::world_in(1, 1, "Home", "C555155-5");
  World near = testing::world_in(1, 3, "Near", "C555155-5");
  World far = testing::world_in(1, 4, "Far", "C555155-5");
};

TEST_F(DangerOfAWorld, TheLureRisesWithTrampsAndFreighters) {
  for (const auto& [prey, lure] :
       {std::pair{0, 0}, {1, 1}, {49, 1}, {50, 2}, {249, 2}, {250, 3}, {999, 3}, {1000, 4}}) {
    EXPECT_EQ(danger(prey / 2, prey - (prey / 2)).lure, lure) << prey;
  }
}

TEST_F(DangerOfAWorld, OnlyANearAlliesBaseStandsInForItsOwn) {
  far.bases = "N";
  EXPECT_EQ(danger().guard, 0);
  near.bases = "SD";
  near.allegiance = "ImAp";
  EXPECT_EQ(danger().guard, 1);
  EXPECT_EQ(danger().factors.at(0).base, WorldId{1});
  near.allegiance = "ZhIN";
  EXPECT_EQ(danger().guard, 0);
  near.allegiance = home.allegiance = "NaHu";
  EXPECT_EQ(danger().guard, -1);
  near.allegiance = home.allegiance = "ImDd";
  home.bases = "K";
  EXPECT_EQ(danger().guard, 2);
}

TEST_F(DangerOfAWorld, ARichWorldWithAGoodPortIsSafe) {
  home.uwp = "A555A55-F";
  EXPECT_EQ(danger(1000).guard, 3);
  EXPECT_EQ(danger(1000).level, 1);
  EXPECT_EQ(danger(1).level, 0);
}

TEST_F(DangerOfAWorld, ItIsHeldToFiveAndNeedsPrey) {
  home.allegiance = "NaHu";
  home.zone = 'A';
  far.bases = "C";
  EXPECT_EQ(danger().guard, -2);
  near.bases = "C";
  EXPECT_EQ(danger().guard, -4);
  EXPECT_EQ(danger(1000).level, 5);
  EXPECT_EQ(danger(1000).pirate_percent, 15);
  EXPECT_EQ(danger(0).level, 0);
}

TEST(Risk, IsExactAndRoundedDown) {
  const auto millionths = [](const std::vector<int>& percents) {
    return risk_of_any(percents).millionths;
  };
  EXPECT_EQ(millionths({}), 0);
  EXPECT_EQ(millionths({0, 1, 0}), 10'000);
  EXPECT_EQ(millionths({15, 8, 4}), 249'280);
  EXPECT_EQ(millionths({1, 1, 1, 1}), 39'403);  // Of 39,403.99.
  EXPECT_EQ(millionths({2, 100}), Risk::certain);
  EXPECT_EQ(millionths(std::vector(500, 15)), Risk::certain - 1);
}

}  // namespace
}  // namespace starlane::traffic
