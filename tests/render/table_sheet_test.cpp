#include "render/table_sheet.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <string>

#include "render/settings.hpp"
#include "settings/document.hpp"

namespace starlane::render {
namespace {

TEST(TableSheet, SetsAWideTableAcrossThePageBelowTheOthers) {
  PrintedTable wide{.heading = "Wide", .columns = {{"First"}, {"Second"}, {"Last"}}};
  wide.rows.assign(10, {"a", "b", "c"});
  wide.is_wide = true;
  PrintedTable tall{.heading = "Tall", .columns = {{"Only"}}};
  tall.rows.assign(70, {"row"});
  const Scene scene =
      compose(TableSheet{"Title", {}, {wide, tall}}, read_options(settings::Document()));

  const Text& last = *std::ranges::find(scene.texts, "Last", &Text::text);
  EXPECT_GT(last.at.x, scene.size.x / 2);
  for (const Text& text : scene.texts) {
    EXPECT_LT(text.at.y, scene.size.y) << text.text;
    EXPECT_TRUE(text.text != "row" || text.at.y < last.at.y);
  }
  EXPECT_EQ(std::ranges::count(scene.texts, "row", &Text::text), 70);
}

}  // namespace
}  // namespace starlane::render
