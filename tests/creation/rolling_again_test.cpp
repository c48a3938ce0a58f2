#include "creation/rolling_again.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "creation/created.hpp"
#include "creation/namer.hpp"
#include "creation/star_system.hpp"

namespace starlane::creation {
namespace {

class RollingAgain : public ::testing::Test {
 protected:
  const World& capital() const {
    return *std::ranges::find_if(home.galaxy.worlds(),
                                 [](const World& world) { return has_code(world, "Cx"); });
  }

  const Charted home{created(9, {}, rules_with({"density=sparse", "style=desert"}))};
  const Rules rules = rules_with();
};

TEST_F(RollingAgain, AWorldKeepsItsNameAndAllegianceAndACapitalItsRank) {
  std::set<std::string> profiles;
  for (int seed = 1; seed <= 20; ++seed) {
    const Reroll reroll = roll_again(capital().hex, {seed}, home.chart, rules);
    ASSERT_EQ(reroll.worlds.size(), 1U);
    const World world = reroll.worlds.at(capital().hex).value_or(World{});
    EXPECT_EQ(world.name + world.allegiance, capital().name + capital().allegiance);
    EXPECT_TRUE(has_code(world, "Cx") && is_fit_for_capital(world)) << world.uwp;
    profiles.insert(world.uwp);
  }
  EXPECT_GE(profiles.size(), 19U);
}

TEST_F(RollingAgain, TheSameSeedOnTheResultGivesAnotherWorld) {
  const Hex hex = home.galaxy.worlds().front().hex;
  const Reroll once = roll_again(hex, {9}, home.chart, rules);
  EXPECT_TRUE(once.worlds == roll_again(hex, {9}, home.chart, rules).worlds);
  const Charted after(sector_after(once, home.galaxy, {}));
  EXPECT_FALSE(once.worlds == roll_again(hex, {9}, after.chart, rules).worlds);
}

TEST_F(RollingAgain, ASubsectorChangesNothingElseAndFitsItsBordersAndRoutes) {
  for (int index = 0; index < subsectors_in_sector; ++index) {
    const SubsectorPosition subsector{{}, index};
    const Galaxy after =
        sector_after(roll_again(subsector, {1}, home.chart, rules), home.galaxy, {});
    EXPECT_TRUE(after.sectors() == home.galaxy.sectors());
    for (const World& old : home.galaxy.worlds()) {
      const auto id = after.world_at(old.hex);
      const bool is_spared =
          subsector_position(old.hex) != subsector || has_code(old, "Cx") || has_code(old, "Cp");
      EXPECT_EQ(id && after.worlds()[*id] == old, is_spared) << old.name;
    }
    for (const World& world : after.worlds()) {
      const territory::Holding* holder = home.chart.holder(world.hex);
      EXPECT_EQ(home.polities.of(world), holder != nullptr ? holder->polity : "");
    }
    for (const ChartedRoute& route : after.sectors().front().routes)
      EXPECT_TRUE(after.world_at(route.from) && after.world_at(route.to));
  }
}

TEST_F(RollingAgain, ASubsectorKeepsItsDensityAndStyleUnlessOthersAreChosen) {
  const auto new_names = [&](const Rules& under) {
    std::vector<std::string> names;
    for (int index = 0; index < subsectors_in_sector; ++index) {
      for (const auto& [hex, world] :
           roll_again(SubsectorPosition{{}, index}, {1}, home.chart, under).worlds) {
        if (world) names.push_back(world->name);
      }
    }
    return names;
  };
  const std::vector<std::string> usual = new_names(rules);
  EXPECT_NEAR(static_cast<double>(usual.size()), 0.17 * 1280, 70);
  EXPECT_EQ(rules.styles.at(style_among(rules.styles, usual).value_or(rules.styles.size())).name,
            "desert");
  const std::vector<std::string> chosen =
      new_names(rules_with({"density=standard", "style=alien"}));
  EXPECT_NEAR(static_cast<double>(chosen.size()), 0.5 * 1280, 70);
  EXPECT_EQ(rules.styles.at(style_among(rules.styles, chosen).value_or(rules.styles.size())).name,
            "alien");
}

TEST_F(RollingAgain, EmptySpaceGetsWorlds) {
  const Charted empty(Galaxy({{.name = "Void"}}, {}));
  const Hex hex = to_hex({}, {4, 4});
  EXPECT_FALSE(
      roll_again(hex, {1}, empty.chart, rules).worlds.at(hex).value_or(World{}).name.empty());
  EXPECT_GT(roll_again(subsector_position(hex), {1}, empty.chart, rules).worlds.size(), 25U);
}

}  // namespace
}  // namespace starlane::creation
