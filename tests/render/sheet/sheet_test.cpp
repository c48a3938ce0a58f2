#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "render/content/marks.hpp"
#include "render/drawing/typesetter.hpp"
#include "render/drawn.hpp"
#include "render/sheet/compose.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;

const Sector& west_of(const MapContent& map) { return map.galaxy().sectors().front(); }

Point number_at(const Scene& scene, std::string_view hex) {
  return texts_reading(scene, hex).at(0).at;
}

double scale_of(const Scene& scene) {
  return (number_at(scene, "0140").y - number_at(scene, "0101").y) / 39;
}

TEST(Sheet, PutsAWorldInItsHexWithEvenColumnsLower) {
  const Traded run(west_and_east({trading_world(to_hex({0, 0}, {20, 10}), "Known", "Na")}));
  const MapContent map(run.subject(), map_options());
  const Scene scene = compose(map, sector_view(map, west_of(map)));
  const double scale = scale_of(scene);
  EXPECT_NEAR(number_at(scene, "0201").y - number_at(scene, "0101").y, scale / 2, 1e-6);

  // The sector is centred in the frame, and its middle is half way from 1620 to 1721.
  const Point disc = discs_filled(scene, map.options().theme.water).at(0).centre;
  EXPECT_NEAR(disc.x - scene.frame.centre().x, 3.5 * scale * std::numbers::sqrt3 / 2, 1e-6);
  EXPECT_NEAR(disc.y - scene.frame.centre().y, -10.25 * scale, 1e-6);
  EXPECT_NEAR(number_at(scene, "2010").x, disc.x, 1e-6);
  const Point name = texts_reading(scene, "Known").at(0).at;
  EXPECT_NEAR(name.x, disc.x, 1e-6);
  EXPECT_NEAR(name.y - disc.y, 0.4 * scale, 0.1 * scale);
}

TEST(Sheet, ALinkAcrossTheEdgeLeavesBothSheetsTowardItsOtherEnd) {
  const Traded run(west_and_east({trading_world(to_hex({0, 0}, {31, 20}), "Here"),
                                  trading_world(to_hex({1, 0}, {2, 18}), "There")}));
  const MapContent map(run.subject(), map_options());
  const Colour colour = map.flow_bands().bands.at(0).colour;
  for (const Sector& sector : run.galaxy.sectors()) {
    const Scene scene = compose(map, sector_view(map, sector));
    const Line link = lines_coloured(scene, colour).at(0);
    const Point way = (link.back() - link.front()) * (1 / scale_of(scene));
    EXPECT_NEAR(way.x, 3 * std::numbers::sqrt3 / 2, 1e-6);
    EXPECT_NEAR(way.y, -1.5, 1e-6);

    const bool west = sector.name == "West";
    const Point disc = discs_filled(scene, map.options().theme.water).at(0).centre;
    EXPECT_NEAR((disc - (west ? link.front() : link.back())).length(), 0, 1e-6);
    EXPECT_FALSE(scene.frame.contains(Box::around(west ? link.back() : link.front(), 0)));
    EXPECT_EQ(texts_reading(scene, west ? "TRAILING · EAST" : "SPINWARD · WEST").size(), 1U);
  }
  const Scene close = compose(map, subsector_view(map, west_of(map), 7));
  EXPECT_EQ(texts_reading(close, "to There").size(), 1U);
}

TEST(Sheet, MarksPopulousWorldsAndCapitals) {
  std::vector worlds{trading_world({3, -3}, "Größe"), trading_world({9, -9}, "Seat")};
  worlds[0].uwp = "A867977-C";
  worlds[1].remarks = "Ri Cp";
  const Traded run(west_and_east(worlds));
  const MapContent map(run.subject(), map_options());
  const Scene scene = compose(map, sector_view(map, west_of(map)));
  EXPECT_EQ(texts_reading(scene, "GRÖSSE").at(0).colour, map.options().theme.ink);
  EXPECT_EQ(texts_reading(scene, "Seat").at(0).colour, map.options().theme.capital);
}

TEST(Sheet, ARingAroundAWorldLeavesItsNameAsLarge) {
  std::vector worlds{trading_world({3, -3}, "Stop"), trading_world({9, -9}, "Red"),
                     trading_world({15, -15}, "Plain")};
  worlds[1].zone = 'R';
  const Galaxy galaxy = west_and_east(worlds);
  for (const char* paper : {"map.paper=a4", "map.paper=a1"}) {
    const MapContent map({.galaxy = galaxy, .route = {{3, -3}}}, map_options({paper}));
    const Scene scene = compose(map, sector_view(map, west_of(map)));
    const double plain = texts_reading(scene, "Plain").at(0).size;
    EXPECT_EQ(texts_reading(scene, "Stop").back().size, plain) << paper;
    EXPECT_EQ(texts_reading(scene, "Red").at(0).size, plain) << paper;
  }
}

TEST(Sheet, NamesOnA4AreLargeEnoughToPrint) {
  std::vector<World> worlds;
  for (const Hex hex : HexBlock::of_subsector({0, 0}, 5).hexes()) {
    worlds.push_back(trading_world(hex, "Regina"));
  }
  const Galaxy galaxy = west_and_east(worlds);
  const MapContent map({galaxy}, map_options());
  const auto names = texts_reading(compose(map, sector_view(map, west_of(map))), "Regina");
  ASSERT_EQ(names.size(), worlds.size());
  for (const Text& name : names) EXPECT_GE(name.size, 5.2);
}

TEST(Sheet, NoLineStrikesOutAName) {
  const Hex crossed = to_hex({0, 0}, {5, 5});
  const Hex on_the_edge = to_hex({0, 0}, {6, 40});
  const Sector sector{.routes = {{.from = crossed, .to = to_hex({0, 0}, {5, 7})}}};
  const Galaxy galaxy({sector},
                      {trading_world(crossed, "Crossed"), trading_world(on_the_edge, "Edge")});
  const MapContent map({galaxy}, map_options());
  const Scene scene = compose(map, sector_view(map, west_of(map)));
  const auto plates = std::ranges::find_if(
      scene.map, [](const Shape& shape) { return shape.fill && shape.fill->opacity < 1; });
  for (const char* name : {"Crossed", "Edge"}) {
    const Box place = Box::around(texts_reading(scene, name).at(0).at, 0.1);
    EXPECT_TRUE(std::ranges::any_of(plates->rings, [&](const Line& plate) {
      return Box::between(plate[0], plate[3]).contains(place);
    })) << name;
  }
}

TEST(Sheet, NoLaneShowsThroughANameOrProfileOnASubsector) {
  const Traded run(west_and_east({trading_world(to_hex({0, 0}, {5, 5}), "Upper"),
                                  trading_world(to_hex({0, 0}, {5, 6}), "Lower")}));
  const MapContent map(run.subject(), map_options());
  Scene scene = compose(map, subsector_view(map, west_of(map), 0));
  const Box name = box_of(texts_reading(scene, "Upper").at(0), scene.font);
  const Box profile = box_of(texts_reading(scene, "A867877-C").at(0), scene.font);
  const Point lane{name.centre().x, profile.bottom + 4};
  scene.texts.clear();
  const Pixels pixels(scene);
  EXPECT_EQ(pixels.at(lane), to_string(map.flow_bands().bands.at(0).colour));
  for (int y = static_cast<int>(name.top) + 2; y < profile.bottom - 1; ++y) {
    EXPECT_EQ(pixels.at({lane.x, static_cast<double>(y)}), "#ffffff") << y;
  }
}

TEST(Sheet, ShowsWaterOnlyWhereAShipCanScoopIt) {
  std::vector<World> worlds;
  for (const char* uwp : {"A867877-C", "E5A1422-8", "C411988-7", "C560757-A", "A8D7877-C"}) {
    worlds.push_back({.hex = {static_cast<int>(2 * worlds.size()), -5}, .uwp = uwp});
  }
  const std::vector discs{Symbol::wet_world, Symbol::other_oceans, Symbol::other_oceans,
                          Symbol::dry_world, Symbol::wet_world};
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    EXPECT_EQ(symbols_of(worlds[i]).front(), discs[i]) << worlds[i].uwp;
  }
  const Galaxy galaxy = west_and_east(worlds);
  const MapContent map({galaxy}, map_options());
  const Scene scene = compose(map, sector_view(map, west_of(map)));
  EXPECT_EQ(discs_filled(scene, map.options().theme.water).size(), 2U);
  const auto halves = std::ranges::find(scene.map, map.options().theme.other_oceans, &Shape::fill);
  ASSERT_NE(halves, scene.map.end());
  EXPECT_EQ(halves->rings.size(), 2U);
  EXPECT_EQ(texts_reading(scene, "ice or other oceans").size(), 1U);
}

TEST(Sheet, MarksAndExplainsTheChangesThatItShows) {
  const auto hex = [](int column, int row) { return to_hex({0, 0}, {column, row}); };
  const Galaxy galaxy =
      west_and_east({trading_world(hex(2, 2), "Shut"), trading_world(hex(4, 2), "Plain"),
                     trading_world(hex(6, 2), "Other"), trading_world(hex(20, 20), "Edited")});
  const MapContent map({.galaxy = galaxy,
                        .changes = {.closed = {hex(2, 2)},
                                    .edited = {hex(20, 20)},
                                    .removed = {hex(2, 6)},
                                    .cuts = {{hex(6, 2), hex(4, 2)}},
                                    .embargoes = {{"Im", "Zh"}}}},
                       map_options());
  const Scene scene = compose(map, subsector_view(map, west_of(map), 0));
  for (const char* entry :
       {"closed", "removed", "cut link", "Embargo between Third Imperium and Zhodani Consulate"}) {
    EXPECT_EQ(texts_reading(scene, entry).size(), 1U) << entry;
  }
  EXPECT_EQ(texts_reading(scene, "edited").size(), 0U) << "it is in another subsector";

  const auto discs = discs_filled(scene, map.options().theme.water);
  const double scale = number_at(scene, "0102").y - number_at(scene, "0101").y;
  const Point beside{-0.3 * scale, 0};
  const std::string violet = to_string(map.options().theme.scenario);
  const Pixels pixels(scene);
  EXPECT_NE(pixels.at(discs.at(0).centre + beside), pixels.at(discs.at(1).centre + beside));
  EXPECT_EQ(pixels.at(discs.at(0).centre + Point{0, 4 * scale}), violet) << "the removed world";
  EXPECT_EQ(pixels.at((discs.at(1).centre + discs.at(2).centre) * 0.5), violet) << "the cut";
}

TEST(Sheet, AHeavyLinkIsNotSmudgedByHexNumbers) {
  const Traded run(west_and_east({trading_world(to_hex({0, 0}, {5, 5}), "Here"),
                                  trading_world(to_hex({0, 0}, {5, 8}), "There")}));
  const MapContent map(run.subject(), map_options());
  const Scene scene = compose(map, sector_view(map, west_of(map)));
  EXPECT_EQ(texts_reading(scene, "0507").size(), 0U);
  EXPECT_EQ(texts_reading(scene, "0607").size(), 1U);
  const Scene close = compose(map, subsector_view(map, west_of(map), 0));
  EXPECT_EQ(texts_reading(close, "0508").size(), 1U)
      << "a world keeps its number where there is room";
}

TEST(Sheet, TheLegendHasChartedRoutesOnlyIfTheSectorsDo) {
  for (const std::size_t routes : {0, 1}) {
    const Galaxy galaxy({{.routes = {routes, {.from = {1, -1}, .to = {3, -1}}}}}, {});
    const MapContent map({galaxy}, map_options());
    const Scene scene = compose(map, sector_view(map, west_of(map)));
    EXPECT_EQ(texts_reading(scene, "charted route").size(), routes);
  }
}

TEST(Sheet, ShowsProfilesWhereTheScaleAllows) {
  const Traded run(west_and_east({trading_world(to_hex({0, 0}, {2, 2}), "Near")}));
  const auto profiles = [&](std::string_view paper, bool subsector) {
    const MapContent map(run.subject(), map_options({paper}));
    const Sector& west = west_of(map);
    const View view = subsector ? subsector_view(map, west, 0) : sector_view(map, west);
    return texts_reading(compose(map, view), "A867877-C").size();
  };
  EXPECT_EQ(profiles("map.paper=a4", false), 0U);
  EXPECT_EQ(profiles("map.paper=a4", true), 1U);
  EXPECT_EQ(profiles("map.paper=a1", false), 1U);
}

TEST(Sheet, FramesARouteThroughEmptyAndUnchartedHexesWithoutARun) {
  const Galaxy galaxy =
      west_and_east({trading_world({2, -2}, "Start"), trading_world({60, -30}, "End")});
  const std::vector<Hex> stops{{2, -2}, {6, 3}, {30, -10}, {60, -30}};
  const MapContent map({.galaxy = galaxy, .route = stops}, map_options());
  const Scene scene = compose(map, route_view(map));
  EXPECT_EQ(scene.title, "Start to End");
  EXPECT_GT(scene.size.x, scene.size.y);
  const auto jumps = lines_coloured(scene, map.options().theme.route);
  ASSERT_EQ(jumps.size(), 3U);
  for (const Line& jump : jumps) {
    EXPECT_TRUE(scene.frame.contains(Box::between(jump.front(), jump.back()).grown(5)));
  }
  EXPECT_EQ(texts_reading(scene, "West 3130").size(), 1U);
}

TEST(Sheet, ARouteInTheGalaxysCornerLeavesLittleOfThePageBlank) {
  const Hex start = to_hex({0, 0}, {1, 1});
  const Hex end = to_hex({0, 0}, {3, 1});
  const Galaxy galaxy = west_and_east({trading_world(start, "Start"), trading_world(end, "End")});
  const MapContent map({.galaxy = galaxy, .route = {start, end}}, map_options());
  const Scene scene = compose(map, route_view(map));
  const Point corner = number_at(scene, "0101");
  EXPECT_LT(corner.x - scene.frame.left, scene.frame.width() / 5);
  EXPECT_LT(corner.y - scene.frame.top, scene.frame.height() / 5);
}

}  // namespace
}  // namespace starlane::render
