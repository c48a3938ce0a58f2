#include "render/content/territory.hpp"

#include <gtest/gtest.h>

#include "hex/outline_walk.hpp"
#include "render/drawn.hpp"
#include "starlane/settings/rules.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;

std::vector<Territory> territories_in(const Galaxy& galaxy, int sector = 0) {
  const MapContent map({.galaxy = galaxy, .allies = settings::default_rules().allies},
                       map_options());
  return map.territories(SectorId{sector});
}

TEST(Territory, FromAllegiancesLeavesAHoleForAnUnalignedWorld) {
  const Hex free{10, -20};
  std::vector<World> worlds{trading_world(free, "Free", "NaHu")};
  for (const Hex hex : neighbours(free)) {
    worlds.push_back(trading_world(hex, "", hex.x < free.x ? "ImDd" : "ImDv"));
  }
  const auto territories = territories_in(west_and_east(worlds));
  ASSERT_EQ(territories.size(), 1U) << "a family of allies is one polity";
  EXPECT_FALSE(territories[0].hexes.contains(free));
  ASSERT_EQ(territories[0].rings.size(), 2U);
  ASSERT_EQ(territories[0].rings[1].size(), 6U);
  for (const Point corner : territories[0].rings[1]) {
    EXPECT_NEAR((corner - centre_of(free)).length(), 0.577, 0.001);
  }
  for (const Point corner : territories[0].frontier.at(1)) {
    EXPECT_GT((corner - centre_of(free)).length(), 0.6) << "the line lies on the polity's side";
  }
}

TEST(Territory, IsNotMadeOfWorldsThatTheirSectorCallsUnaligned) {
  const auto territories_if_named = [](const std::string& name) {
    const Sector sector{.name = "Home", .allegiances = {{"Nx", name}}};
    return territories_in({{sector}, {trading_world({20, -20}, "Free", "Nx")}}).size();
  };
  for (const char* name : {"Non-aligned, unclaimed", "Non Aligned Worlds", "(Unknown)"}) {
    EXPECT_EQ(territories_if_named(name), 0) << name;
  }
  EXPECT_EQ(territories_if_named("Independent Worlds of Nix"), 1);
}

TEST(Territory, HasNoFrontierWhereItGoesOnIntoTheNextSector) {
  const Galaxy galaxy = west_and_east({trading_world(to_hex({0, 0}, {32, 20}), "Edge")});
  const Territory west = territories_in(galaxy, 0).at(0);
  const Territory east = territories_in(galaxy, 1).at(0);
  EXPECT_EQ(west.hexes.size(), 5U);
  EXPECT_EQ(east.hexes.size(), 2U);
  const auto sides = [](const Territory& territory) {
    std::size_t count = 0;
    for (const Line& line : territory.frontier) count += line.size() - 1;
    return count;
  };
  EXPECT_EQ(sides(west), 12U);
  EXPECT_EQ(sides(east), 6U);
}

TEST(Territory, TheMetadataBordersReplaceAllegiances) {
  const std::vector<Hex> walk = walks_around({{4, -5}, {4, -4}, {5, -5}}).front();
  Sector sector{.name = "Home", .allegiances = {{"Zz", "Zed Union, Outer March"}}};
  sector.borders.push_back({.path = walk, .allegiance = "Zz", .colour = "Navy"});
  const auto territories = territories_in({{sector}, {trading_world({20, -20}, "Far")}});
  ASSERT_EQ(territories.size(), 1U);
  EXPECT_EQ(territories[0].hexes, std::set<Hex>(walk.begin(), walk.end()));
  EXPECT_EQ(territories[0].name, "Zed Union");
  EXPECT_GT(territories[0].colour.blue, 4 * territories[0].colour.red);
}

TEST(Territory, TakesTheNameOfItsFamilyIfItHasNone) {
  Sector sector{.allegiances = {{"Zz", "Zed Union"}}};
  sector.borders.push_back({.path = walks_around({{4, -5}}).front(), .allegiance = "ZzCo"});
  EXPECT_EQ(territories_in({{sector}, {}}).at(0).name, "Zed Union");
}

TEST(Territory, IsNeverNamedByItsBareCode) {
  const auto name_for = [](const char* code, const char* label = "") {
    Sector sector;
    sector.borders.push_back(
        {.path = walks_around({{4, -5}}).front(), .allegiance = code, .label = label});
    const Sector other{.position = {1, 0}, .allegiances = {{"FaRe", "Far Realm, West"}}};
    return territories_in({{sector, other}, {}}).at(0).name;
  };
  EXPECT_EQ(name_for("FaRe"), "Far Realm");
  EXPECT_EQ(name_for("JuPr"), "Julian Protectorate");
  EXPECT_EQ(name_for("JuPr", "JuPr"), "Julian Protectorate");
  EXPECT_EQ(name_for("Qq"), "Unnamed polity Qq");
}

TEST(Territory, AColourMeantForBlackShowsOnWhite) {
  EXPECT_LT(lightness(charted_colour({.colour = "White"}, map_options().theme)), 0.65);
  EXPECT_GT(lightness(charted_colour({.colour = "White"}, map_options({"map.theme=dark"}).theme)),
            0.85);
}

}  // namespace
}  // namespace starlane::render
