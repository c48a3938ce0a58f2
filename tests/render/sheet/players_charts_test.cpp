#include <gmock/gmock.h>

#include <algorithm>
#include <vector>

#include "render/drawn.hpp"
#include "render/sheet/compose.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;

Galaxy colourful_galaxy() {
  const auto at = [](int column, int row) { return to_hex({0, 0}, {column, row}); };
  std::vector<World> worlds{trading_world(at(2, 2), "Seat"), trading_world(at(2, 3), "Amber"),
                            trading_world(at(3, 3), "Red")};
  worlds[0].remarks = "Cp";
  worlds[1].zone = 'A';
  worlds[2].zone = 'R';
  const Sector sector{.name = "West",
                      .borders = {{.path = {at(2, 2)}, .allegiance = "Im", .colour = "red"}},
                      .routes = {{.from = at(2, 2), .to = at(3, 3), .colour = "green"}},
                      .labels = {{at(6, 6), "Rift", "blue"}},
                      .regions = {{.path = {at(5, 5)}, .colour = "orange"}}};
  return {{sector}, worlds};
}

Scene first_subsector(const MapContent& map) {
  return compose(map, subsector_view(map, map.galaxy().sectors().front(), 0));
}

TEST(PlainChart, HasWorldsAndChartedRoutesButNothingOfTheRun) {
  const Traded traded(colourful_galaxy());
  Subject subject = traded.subject();
  subject.caption = "Trade of run 1";
  subject.changes.closed = {traded.galaxy.worlds().front().hex};
  const Scene usual = first_subsector({subject, map_options()});
  const Scene plain = first_subsector({as_plain_chart(subject), map_options()});
  for (const char* words :
       {"Trade of run 1", "Credits a year, at least", "9: trade number", "Scenario"}) {
    EXPECT_EQ(texts_reading(usual, words).size(), 1) << words;
    EXPECT_EQ(texts_reading(plain, words).size(), 0) << words;
  }
  for (const char* words : {"Seat", "charted route"})
    EXPECT_EQ(texts_reading(plain, words).size(), 1) << words;
}

TEST(MonochromeTheme, HasNoColourAndTellsZonesAndCapitalsByTheirShape) {
  const Traded traded(colourful_galaxy());
  Subject subject = traded.subject();
  subject.shows_mains = true;
  const Scene scene =
      first_subsector({subject, map_options({"map.theme=mono", "map.least_main=2"})});
  const auto is_grey = [](Colour c) { return c.red == c.green && c.green == c.blue; };
  for (const auto* shapes : {&scene.map, &scene.furniture}) {
    for (const Shape& shape : *shapes) {
      EXPECT_TRUE(is_grey(shape.fill.value_or(Colour())));
      EXPECT_TRUE(is_grey(shape.stroke.value_or(Stroke()).colour));
    }
  }
  for (const Text& text : scene.texts) EXPECT_TRUE(is_grey(text.colour)) << text.text;
  EXPECT_TRUE(texts_reading(scene, "Seat").at(0).is_underlined);
  EXPECT_FALSE(texts_reading(scene, "Red").at(0).is_underlined);

  std::vector<bool> dashed;  // The rings are the only figures that one world alone has.
  for (const Shape& shape : scene.map) {
    if (shape.circles.size() == 1 && shape.stroke) dashed.push_back(shape.stroke->dash > 0);
  }
  EXPECT_THAT(dashed, ::testing::ElementsAre(true, false));
}

}  // namespace
}  // namespace starlane::render
