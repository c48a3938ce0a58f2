#include "render/cutout.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <string>
#include <vector>

#include "render/drawn.hpp"
#include "sample/generator.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;

/// Within a world's disc, and beside the letter of its starport.
Point on_disc(const Cutout& cutout, Hex hex) {
  return cutout.centre_of(hex) + Point{0.08 * cutout.scale, 0};
}

TEST(TabletopPicture, EndsAtItsHexesAndHasEachWorldWhereItsGridSays) {
  const HexBlock block = HexBlock::of_subsector({1, 0}, 5);
  const Galaxy galaxy =
      west_and_east({trading_world(block.first, "First"), trading_world(block.last, "Last")});
  const MapContent map({galaxy}, map_options());
  const Cutout cutout = tabletop_cutout("F", block, 100);
  const Pixels pixels(compose(map, cutout));
  // A hex is 115.47 wide, and each further column adds three quarters of that.
  EXPECT_EQ(pixels.size().x, 722);
  EXPECT_EQ(pixels.size().y, 1050);
  EXPECT_NEAR(cutout.centre_of(block.first).x, 57.735, 0.001);
  EXPECT_NEAR(cutout.centre_of(block.first).y, 50, 0.001);
  EXPECT_NEAR(cutout.centre_of(block.last).y, 1000, 0.001);
  for (const Hex hex : {block.first, block.last})
    EXPECT_EQ(pixels.at(on_disc(cutout, hex)), to_string(map.options().theme.water));
  for (int row = 1; row < 10; ++row) {
    EXPECT_NE(pixels.at({231, 100.0 * row}), "#ffffff") << "the edge above row " << row;
    EXPECT_EQ(pixels.at({231, (100.0 * row) - 4}), "#ffffff");
  }
}

TEST(Cutout, IsTransparentBeyondItsRadiusAndTurnsClockwise) {
  const Hex centre = to_hex({0, 0}, {9, 9});
  const Hex above{centre.x, centre.y - 1};
  const Galaxy galaxy =
      west_and_east({trading_world(above, "Near"), trading_world({centre.x + 2, centre.y}, "Far")});
  const MapContent map({galaxy}, map_options());
  Cutout cutout{.corner = centre_of(centre) - Point{2, 1.6},
                .scale = 100,
                .width = 400,
                .height = 320,
                .block = HexBlock{centre, centre}.grown(1),
                .radius = Parsecs{1},
                .is_cut_out = true};
  const Scene scene = compose(map, cutout);
  EXPECT_EQ(texts_reading(scene, "Near").size(), 1);
  EXPECT_EQ(texts_reading(scene, "Far").size(), 0);
  EXPECT_TRUE(Pixels(scene).is_transparent_at({5, 5}));
  EXPECT_FALSE(Pixels(scene).is_transparent_at({200, 160}));

  const Point disc = on_disc(cutout, above);
  cutout.quarter_turns = 1;
  const Pixels turned_pixels(compose(map, cutout));
  EXPECT_EQ(turned_pixels.size().x, 320);
  EXPECT_EQ(turned_pixels.at({320 - disc.y, disc.x}), to_string(map.options().theme.water));
}

TEST(Tiles, HaveTheirWordsWhereOneLargeTileHasThem) {
  const Galaxy galaxy = sample::generate_galaxy({.seed = 2, .columns = 16, .rows = 12});
  const MapContent map({galaxy}, map_options());
  const Point corner = centre_of(galaxy.worlds().front().hex);
  const Scene whole = compose(map, Cutout{.corner = corner, .width = 512, .height = 256});
  const Scene right =
      compose(map, Cutout{.corner = corner + Point{4, 0}, .width = 256, .height = 256});
  ASSERT_GT(right.texts.size(), 20);
  const Point shift{256 / right.screen.value_or(Screen()).pixels_a_point, 0};
  for (const Text& text : right.texts) {
    EXPECT_TRUE(std::ranges::any_of(texts_reading(whole, text.text), [&](const Text& same) {
      return (same.at - shift - text.at).length() < 0.01;
    })) << text.text;
  }
}

}  // namespace
}  // namespace starlane::render
