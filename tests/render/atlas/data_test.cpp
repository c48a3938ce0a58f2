#include "render/atlas/data.hpp"

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "render/drawn.hpp"
#include "starlane/settings/rules.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;
using nlohmann::json;

TEST(AtlasData, GivesWhatAWorldBooksAndItsPolitysName) {
  const Galaxy galaxy = west_and_east({trading_world({3, -3}, "Port", "JuPr")});
  const trade::Results results{.worlds = {{.own = {4, 1001, 30, 621}, .through = {2, 50, 6, 8}}}};
  const MapContent map(
      {.galaxy = galaxy, .trade = &results, .allies = settings::default_rules().allies},
      map_options());
  const json details =
      json::parse(details_json(map, std::vector<WorldRoutes>{{WorldId{0}}}, {}))["0"];
  EXPECT_EQ(details[1], "Julian Protectorate");
  EXPECT_EQ(details[4], json({4, 500.5, 30, 310.5}));
  EXPECT_EQ(details[5], json({2, 50, 6, 8}));
}

TEST(AtlasData, GivesEachPartnerWithThePathFromThisEnd) {
  const Galaxy galaxy = west_and_east(
      {trading_world({3, -3}, "A"), trading_world({4, -3}, "B"), trading_world({5, -3}, "C")});
  const trade::Results results{.worlds = {{}, {}, {}}};
  const MapContent map({.galaxy = galaxy, .trade = &results}, map_options());
  const WorldId a{0};
  const WorldId b{1};
  const WorldId c{2};
  const trade::RouteBatch batch{.routes = {{a, c, 15, Parsecs{2}, {}, {1, 900, 8, 70}, 0, 2},
                                           {b, a, 14, Parsecs{1}, {}, {1, 500, 0, 30}, 3, 1}},
                                .stops = {a, b, c, b, a}};
  const trade::Route* const far = &batch.routes.front();
  const std::vector<WorldRoutes> worlds{{a, {far, &batch.routes.back()}}, {b}, {c, {far}}};
  const json details = json::parse(details_json(map, worlds, batch));
  EXPECT_EQ(details["0"][6].dump(), "[[15,2,[1,900,8,70],[1,1]],[14,1,[1,500,0,30],[1]]]");
  EXPECT_EQ(details["1"][6].dump(), "[]");
  EXPECT_EQ(details["2"][6].dump(), "[[15,2,[1,900,8,70],[-1,-1]]]");
}

TEST(AtlasData, IsQuotedForAScript) {
  EXPECT_EQ(as_script(R"(["a\"b","\u00e6"])"), R"x(JSON.parse("[\"a\\\"b\",\"\\u00e6\"]"))x");
}

TEST(AtlasData, GivesTheOtherNamesOfASector) {
  const Galaxy galaxy({{.name = "West", .other_names = {"Sunset"}, .abbreviation = "Wes"}}, {});
  const json atlas = json::parse(atlas_json(MapContent({.galaxy = galaxy}, map_options())));
  EXPECT_EQ(atlas["sectors"][0]["aliases"], json::array({"Sunset", "Wes"}));
}

TEST(AtlasData, HoldsOnlyTheKindsOfChangeThatWereMade) {
  const Traded run(west_and_east({trading_world({3, -3}, "A"), trading_world({5, -3}, "B")}));
  Subject subject = run.subject();
  subject.changes = {
      .edited = {{3, -3}}, .cuts = {{{3, -3}, {5, -3}}}, .embargoes = {{"Zh", "Qq"}}};
  const json changes = json::parse(atlas_json({subject, map_options()}))["changes"];
  ASSERT_EQ(changes["marks"].size(), 1U);
  EXPECT_EQ(changes["marks"][0]["name"], "edited");
  EXPECT_EQ(changes["marks"][0]["hexes"].dump(), "[[3,-3]]");
  EXPECT_EQ(changes["cuts"][0]["ends"].dump(), "[[3,-3],[5,-3]]");
  EXPECT_EQ(changes["embargoes"][0], "Zhodani Consulate and Unnamed polity Qq");
}

TEST(AtlasData, HoldsBothThemesWhicheverIsChosen) {
  const Traded run(west_and_east({trading_world({3, -3}, "A"), trading_world({5, -3}, "B")}));
  const json light = json::parse(atlas_json({run.subject(), map_options()}));
  const json dark = json::parse(atlas_json({run.subject(), map_options({"map.theme=dark"})}));
  EXPECT_EQ(light["theme"]["name"], "light");
  EXPECT_EQ(light["otherTheme"]["name"], "dark");
  EXPECT_EQ(light["otherTheme"], dark["theme"]);
  EXPECT_EQ(light["theme"], dark["otherTheme"]);
  const json& band = light["flows"]["bands"].at(0);
  EXPECT_EQ(band["otherColour"], dark["flows"]["bands"].at(0)["colour"]);
  EXPECT_NE(band["otherColour"], band["colour"]);
}

TEST(AtlasData, RanksHomeworldsAndHighSeatsAboveOtherCapitals) {
  const auto renown = [](const char* remarks) {
    World world = trading_world({3, -3}, "A");
    world.remarks = remarks;
    const Traded run(west_and_east({world}));
    return json::parse(atlas_json({run.subject(), map_options()}))["worlds"][0][9].get<int>();
  };
  EXPECT_EQ(renown("Hi (Otters) An"), 0);
  EXPECT_EQ(renown("Cp"), 1);
  EXPECT_EQ(renown("Cp (Otters) An"), 3);
  EXPECT_EQ(renown("Cs"), 3);
  EXPECT_EQ(renown("[Otters]"), 4);
}

}  // namespace
}  // namespace starlane::render
