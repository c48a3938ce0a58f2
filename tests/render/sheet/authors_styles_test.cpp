#include <gmock/gmock.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "render/content/area_labels.hpp"
#include "render/drawing/typesetter.hpp"
#include "render/drawn.hpp"
#include "render/sheet/compose.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;
using ::testing::ElementsAre;
using ::testing::IsEmpty;

Hex at_number(int number) { return to_hex({}, {number / 100, number % 100}); }

Scene sheet_with(Sector sector) {
  sector.name = "Styled";
  const Traded run(Galaxy({std::move(sector)}, {trading_world(at_number(101), "Home", "Na")}));
  const MapContent map(run.subject(), map_options());
  return compose(map, sector_view(map, map.galaxy().sectors().front()));
}

/// The strokes of broken lines, the shortest dashes first.
std::vector<Stroke> broken_strokes(const Scene& scene) {
  std::vector<Stroke> strokes;
  for (const Shape& shape : scene.map) {
    if (shape.stroke && shape.stroke->dash > 0 && !shape.lines.empty())
      strokes.push_back(*shape.stroke);
  }
  std::ranges::sort(strokes, {}, &Stroke::dash);
  return strokes;
}

TEST(AuthorsStyles, ARegionIsFilledAndNamedAndHasNoOutline) {
  const std::vector path{at_number(1010), at_number(1011), at_number(1010)};
  const Scene scene = sheet_with(
      {.regions = {{path, "", "#0000ff", "Dark Veil", at_number(1010), LineStyle::dotted}}});
  const auto region = std::ranges::find_if(scene.map, [](const Shape& shape) {
    return shape.fill && shape.fill->opacity == region_opacity;
  });
  ASSERT_NE(region, scene.map.end());
  const Colour fill = region->fill.value_or(Colour());
  EXPECT_GT(fill.blue, 0.8);
  EXPECT_LT(fill.red, 0.2);
  EXPECT_EQ(region->rings.size(), 1U);
  EXPECT_THAT(broken_strokes(scene), IsEmpty());
  const Point name = texts_reading(scene, "Dark Veil").at(0).at;
  EXPECT_NEAR(name.x, (region->rings[0][0].x), scene.frame.width() / 32);
}

TEST(AuthorsStyles, RoutesDifferByStyleAndWidthAndSomeAreNotDrawn) {
  const auto route = [](int from, LineStyle style, double width) {
    return ChartedRoute{
        .from = at_number(from), .to = at_number(from + 2), .style = style, .width = width};
  };
  const auto strokes = broken_strokes(
      sheet_with({.routes = {route(505, LineStyle::solid, 1), route(605, LineStyle::dashed, 2),
                             route(705, LineStyle::dotted, 1), route(805, LineStyle::none, 3),
                             route(905, LineStyle::solid, 0)}}));
  ASSERT_EQ(strokes.size(), 3U);
  const Stroke dotted = strokes[0];
  const Stroke plain = strokes[1];
  const Stroke dashed = strokes[2];
  EXPECT_LT(dotted.dash, dotted.width / 10);
  EXPECT_GT(dashed.dash, 2 * plain.dash);
  EXPECT_DOUBLE_EQ(dashed.width, 2 * plain.width);
}

TEST(AuthorsStyles, ABorderIsBrokenOnlyIfItsAuthorSaysSo) {
  const auto bordered = [](LineStyle style) {
    return sheet_with(
        {.borders = {{.path = {at_number(1010)}, .allegiance = "Re", .style = style}}});
  };
  EXPECT_THAT(broken_strokes(bordered(LineStyle::solid)), IsEmpty());
  EXPECT_EQ(broken_strokes(bordered(LineStyle::dotted)).size(), 1U);
}

TEST(AuthorsStyles, AStockLabelIsWrittenIfItsAllegianceHasAName) {
  const auto stock = [](int hex, const char* code) {
    return Border{.path = {at_number(hex)},
                  .allegiance = code,
                  .label_hex = at_number(hex),
                  .stock_label = true};
  };
  const Scene scene = sheet_with({.allegiances = {{"ReNo", "The Realm, North"}},
                                  .borders = {stock(1010, "Re"), stock(2020, "Qq")}});
  const auto is_label = [](const Text& text) { return text.face == Face::italic; };
  EXPECT_TRUE(std::ranges::any_of(texts_reading(scene, "The Realm"), is_label));
  EXPECT_FALSE(std::ranges::any_of(texts_reading(scene, "Unnamed polity Qq"), is_label));
}

TEST(AuthorsStyles, LabelsHaveTheirSizesOffsetsAndLines) {
  const Scene scene = sheet_with(
      {.labels = {{at_number(520), "Plain"},
                  {at_number(1120), "Big", "", {.size = LabelSize::large}},
                  {at_number(1720), "Raised", "", {.size = LabelSize::small, .offset_y = 1}},
                  {at_number(2320), "Two lines", "", {.lines = {"Two", "lines"}}}}});
  const Text plain = texts_reading(scene, "Plain").at(0);
  const Text raised = texts_reading(scene, "Raised").at(0);
  const double parsec = (raised.at.x - plain.at.x) / (12 * column_pitch);
  EXPECT_GT(texts_reading(scene, "Big").at(0).size, 1.3 * plain.size);
  EXPECT_LT(raised.size, plain.size);
  EXPECT_NEAR(plain.at.y - raised.at.y, 0.7 * parsec, 0.01);
  const Text two = texts_reading(scene, "Two").at(0);
  EXPECT_THAT(two.lines_below, ElementsAre("lines"));
  EXPECT_GT(box_of(two, scene.font).height(), 1.8 * box_of(plain, scene.font).height());
}

TEST(AuthorsStyles, AWrappedLabelBreaksBeforeEachWordThatIsNotInLowerCase) {
  const MapLabel label{.text = "Union of Three Suns", .style = {.wrap = true}};
  EXPECT_THAT(area_label(label, map_options().theme).lines,
              ElementsAre("Union of", "Three", "Suns"));
}

}  // namespace
}  // namespace starlane::render
