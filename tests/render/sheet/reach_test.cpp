#include <gmock/gmock.h>

#include <algorithm>

#include "render/drawn.hpp"
#include "render/sheet/compose.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;

constexpr Hex reach_origin = to_hex({0, 0}, {10, 10});

Hex rimward(int parsecs) { return {reach_origin.x, reach_origin.y + parsecs}; }

TEST(JumpMap, ShowsTheHexesWithinTheRatingAndNoOthers) {
  const Galaxy galaxy = west_and_east(
      {trading_world(rimward(-2), "Reached"), trading_world(rimward(1), "Avoided"),
       trading_world(rimward(3), "Far"), trading_world(to_hex({0, 0}, {12, 12}), "Corner")});
  const Reach reach{reach_origin, Parsecs{2}, 1, {{rimward(-2), 1, 1}}};
  const MapContent map({.galaxy = galaxy, .reach = reach}, map_options());
  const Scene scene = compose(map, reach_view(map, reach));
  EXPECT_EQ(scene.title, "Jump-2 from West 1010");
  EXPECT_EQ(scene.outline.size(), 30U);
  for (const Hex hex : HexBlock{reach_origin, reach_origin}.grown(3).hexes()) {
    const std::string number = to_string(local_hex(hex));
    EXPECT_EQ(texts_reading(scene, number).size(), distance(hex, reach_origin).value <= 2 ? 1U : 0U)
        << number;
  }
  EXPECT_TRUE(texts_reading(scene, "Far").empty());
  EXPECT_TRUE(texts_reading(scene, "Corner").empty());
  EXPECT_EQ(texts_reading(scene, "Reached").at(0).colour, map.options().theme.ink);
  EXPECT_EQ(texts_reading(scene, "Avoided").at(0).colour, map.options().theme.faint_ink);
  EXPECT_EQ(texts_reading(scene, "2").size(), 1U) << "the parsecs to Reached";
}

/// A chain of worlds a parsec apart, each so many weeks further than the last.
std::vector<ReachBand> bands_of_chain(int jumps, double weeks_a_jump) {
  Reach reach{reach_origin, Parsecs{1}, jumps};
  std::vector<World> worlds;
  for (int jump = 1; jump <= jumps + 1; ++jump) {
    worlds.push_back(trading_world(rimward(jump), ""));
    if (jump <= jumps) reach.destinations.push_back({rimward(jump), jump, jump * weeks_a_jump});
  }
  return reach_bands_of(reach, west_and_east(worlds), map_options().theme);
}

TEST(ReachBands, AreTheWeeksThemselvesOrElseRoundOnes) {
  const auto labelled = [](auto... labels) {
    return ::testing::ElementsAre(::testing::Field(&ReachBand::label, labels)...);
  };
  EXPECT_THAT(bands_of_chain(3, 9.0 / 7), labelled("1.3", "2.6", "3.9"));
  EXPECT_THAT(bands_of_chain(26, 1), labelled("5", "10", "15", "20", "25", "30"));
  EXPECT_THAT(bands_of_chain(4, 0), labelled("0"));
  EXPECT_TRUE(bands_of_chain(0, 1).empty());
}

TEST(ReachBands, HoldEachWorldOnceByItsWeeksAndNoneOutOfReach) {
  const std::vector<ReachBand> bands = bands_of_chain(26, 1);
  for (std::size_t band = 0; band < bands.size(); ++band) {
    for (int jump = 1; jump <= 27; ++jump) {
      const bool belongs = jump <= 26 && (jump - 1) / 5 == static_cast<int>(band);
      EXPECT_EQ(bands[band].hexes.contains(rimward(jump)), belongs) << band << " " << jump;
    }
  }
}

TEST(ReachMap, ColoursAWorldsHexAsItsLegendEntry) {
  const Galaxy galaxy =
      west_and_east({trading_world(rimward(2), "One"), trading_world(rimward(4), "Two")});
  const Reach reach{reach_origin, Parsecs{2}, 2, {{rimward(4), 2, 3}, {rimward(2), 1, 1}}};
  const MapContent map({.galaxy = galaxy, .reach = reach}, map_options());
  const Scene scene = compose(map, reach_view(map, reach));
  const Pixels pixels(scene);
  const Circle two = discs_filled(scene, map.options().theme.water).at(1);
  const std::string second = to_string(map.options().theme.reach.at(1));
  EXPECT_EQ(pixels.at(two.centre - Point{2.5 * two.radius, 0}), second);
  const Text entry = texts_reading(scene, "3").at(0);
  EXPECT_GT(entry.at.y, scene.frame.bottom);
  EXPECT_EQ(pixels.at(entry.at - Point{8, 2}), second);
}

TEST(ReachMap, OfNothingInUnchartedSpaceStillHasItsOrigin) {
  const Galaxy galaxy = west_and_east({});
  for (const int jumps : {1, 5}) {
    const Reach reach{{500, 500}, Parsecs{2}, jumps};
    const MapContent map({.galaxy = galaxy, .reach = reach}, map_options());
    const Scene scene = compose(map, reach_view(map, reach));
    const auto ring = std::ranges::find_if(scene.map, [&](const Shape& shape) {
      return !shape.circles.empty() && shape.stroke &&
             shape.stroke->colour == map.options().theme.route;
    });
    ASSERT_NE(ring, scene.map.end());
    EXPECT_TRUE(scene.frame.contains(Box::around(ring->circles[0].centre, 5)));
  }
}

}  // namespace
}  // namespace starlane::render
