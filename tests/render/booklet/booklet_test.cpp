#include "render/booklet/booklet.hpp"

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "render/drawing/typesetter.hpp"
#include "render/drawn.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;

std::vector<Scene> booklet_of_west(const Galaxy& galaxy) {
  std::vector<Scene> pages;
  compose_booklet({as_plain_chart({galaxy}), map_options()}, galaxy.sectors().front(),
                  [&](const Scene& page, Book::Level /*level*/) { pages.push_back(page); });
  return pages;
}

TEST(Booklet, HasEachSubsectorWithWorldsOnFacingPagesThatTheCoverNames) {
  World rich = trading_world(to_hex({0, 0}, {30, 39}), "Rich");
  rich.remarks = "Ri Cp";
  rich.pbg = "301";
  const Galaxy galaxy = west_and_east({trading_world(to_hex({0, 0}, {9, 1}), "Plain"), rich,
                                       trading_world(to_hex({1, 0}, {9, 1}), "Abroad")});
  const std::vector<Scene> pages = booklet_of_west(galaxy);
  std::vector<std::string> titles;
  titles.reserve(pages.size());
  for (const Scene& page : pages) titles.push_back(page.title);
  ASSERT_THAT(titles, ::testing::ElementsAre("West", "West", "Key to the lists", "Subsector B",
                                             "The worlds of Subsector B", "Subsector P",
                                             "The worlds of Subsector P"));
  EXPECT_EQ(count_booklet_pages(galaxy, galaxy.sectors().front()), 7);
  const auto has = [&](std::size_t page, const char* words) {
    return !texts_reading(pages[page - 1], words).empty();
  };
  EXPECT_TRUE(has(1, "page 6") && has(6, "6") && has(6, "Rich") && has(7, "Ri Cp"));
  EXPECT_TRUE(has(1, "2 worlds, with at least 300 million people"));
  EXPECT_TRUE(
      has(7, "Subsector P of West: 1 world, with about 300 million people. Capital: Rich."));
  EXPECT_TRUE(has(3, "rich"));
  EXPECT_FALSE(has(3, "poor") || has(5, "Abroad") || has(7, "Plain"));
}

TEST(Booklet, ListsAFullSubsectorLegiblyOnOnePage) {
  std::vector<World> worlds;
  for (const Hex hex : HexBlock::of_subsector({0, 0}, 0).hexes())
    worlds.push_back(trading_world(hex, "Crowded"));
  worlds.front().remarks = std::string(300, 'x');
  const Scene list = booklet_of_west(west_and_east(worlds)).back();
  ASSERT_EQ(texts_reading(list, "Crowded").size(), 80);
  for (const Text& text : list.texts)
    EXPECT_TRUE(Box::between({}, list.size).contains(box_of(text, list.font))) << text.text;
  EXPECT_GT(texts_reading(list, "A867877-C").back().size, 5);
}

}  // namespace
}  // namespace starlane::render
