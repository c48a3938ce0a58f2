#include "render/drawing/picture.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <string>
#include <vector>

#include "render/drawing/typesetter.hpp"
#include "render/drawn.hpp"

namespace starlane::render {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr Colour white{1, 1, 1};
constexpr Colour blue{0, 0, 1};

Scene small_page() {
  const Box frame{20, 20, 80, 80};
  return {"Page", "sans-serif", {100, 100}, white, frame, frame.corners()};
}

TEST(Picture, ClipsTheMapToItsFrame) {
  Scene scene = small_page();
  scene.map.push_back({.lines = {{{50, 50}, {200, 50}}}, .stroke = Stroke{blue, 6}});
  EXPECT_EQ(testing::Pixels(scene).at({79, 50}), "#0000ff");
  EXPECT_EQ(testing::Pixels(scene).at({80, 50}), "#ffffff");
}

TEST(Picture, LeavesHolesUnfilled) {
  Scene scene = small_page();
  const Line hole = Box{40, 40, 60, 60}.corners();
  scene.map.push_back(
      {.rings = {scene.frame.corners(), {hole.rbegin(), hole.rend()}}, .fill = blue});
  EXPECT_EQ(testing::Pixels(scene).at({30, 50}), "#0000ff");
  EXPECT_EQ(testing::Pixels(scene).at({50, 50}), "#ffffff");
}

TEST(Picture, PaintsALargePngInStripsThatMeet) {
  const Box frame{0, 0, 3000, 2100};
  Scene scene{"Page", "sans-serif", {frame.right, frame.bottom}, white, frame, frame.corners()};
  scene.map.push_back(
      {.lines = {{{0, 0}, {1000, 1000}, {1500, 1500}, {2100, 2100}}}, .stroke = Stroke{blue, 6}});
  std::vector<double> shares;
  const testing::Pixels pixels(
      encode(scene, PictureFormat::png, 72, [&](double share) { shares.push_back(share); }));
  ASSERT_GT(shares.size(), 1);
  EXPECT_TRUE(std::ranges::is_sorted(shares));
  EXPECT_EQ(shares.back(), 1);
  for (int row = 0; row < 2100; ++row) {
    const double y = row;
    ASSERT_EQ(pixels.at({y, y}), "#0000ff") << row;
    ASSERT_EQ(pixels.at({y + 7, y}), "#ffffff") << row;
  }
}

TEST(Picture, PaintsTextAndDiscsAlikeWhereverTheStripsMeet) {
  const Box frame{0, 0, 60, 1000};
  Scene scene{"Page", "sans-serif", {frame.right, frame.bottom}, white, frame, frame.corners()};
  constexpr int pitch = 25;
  Shape discs{.fill = blue, .stroke = Stroke{{1, 0, 0}, 2}};
  for (int top = 0; top < frame.bottom; top += pitch) {
    scene.texts.push_back({"Åg", {15, top + 19.0}, 20, blue});
    discs.circles.push_back({{45, top + 12.0}, 10});
  }
  scene.map.push_back(discs);
  const testing::Pixels pixels(scene);
  int inked = 0;
  for (int y = pitch; y < frame.bottom; ++y) {
    for (int x = 0; x < frame.right; ++x) {
      const std::string colour = pixels.at({1.0 * x, 1.0 * y});
      ASSERT_EQ(colour, pixels.at({1.0 * x, 1.0 * (y - pitch)})) << x << ',' << y;
      if (x < 30 && colour != "#ffffff") ++inked;
    }
  }
  EXPECT_GT(inked, 0);
}

TEST(Picture, CentresARimOnTheEdgeOfItsDisc) {
  // Discs of one size are painted in another way than those of several.
  for (const double other_radius : {10.0, 5.0}) {
    Scene scene = small_page();
    scene.map.push_back({.circles = {{{40, 40}, 10}, {{66, 66}, other_radius}},
                         .fill = blue,
                         .stroke = Stroke{{1, 0, 0}, 5}});
    const testing::Pixels pixels(scene);
    EXPECT_EQ(pixels.at({46, 40}), "#0000ff");
    EXPECT_EQ(pixels.at({48, 40}), "#ff0000");
    EXPECT_EQ(pixels.at({51, 40}), "#ff0000");
    EXPECT_EQ(pixels.at({53, 40}), "#ffffff");
    EXPECT_EQ(pixels.at({66 + other_radius, 66}), "#ff0000");
  }
}

TEST(Picture, TakesAnyTextAndGivesTheSameBytesEachTime) {
  Scene scene = small_page();
  scene.title = "\xff(\\";
  for (const char* words : {"</svg>", "Ærø", "שלום", "مرحبا", "नमस्ते", "\U0010fffd", "\uffff",
                            "\xc3", "a\tb\n\x01", "\u200b", " ", ""}) {
    scene.texts.push_back({words, {50, 50}, 10, blue});
  }
  const std::string pdf = encode(scene, PictureFormat::pdf, 0);
  const std::string svg = encode(scene, PictureFormat::svg, 0);
  EXPECT_THAT(pdf, StartsWith("%PDF"));
  EXPECT_THAT(svg, HasSubstr(R"(width="100pt")"));
  EXPECT_EQ(svg.find("</svg>"), svg.rfind("</svg>"));
  EXPECT_TRUE(pdf == encode(scene, PictureFormat::pdf, 0));
  EXPECT_TRUE(svg == encode(scene, PictureFormat::svg, 0));
}

TEST(Typesetter, MeasuresAlignedTurnedAndWrappedText) {
  const std::string font = "sans-serif";
  Text text{"several short words", {100, 100}, 10, blue, Face::regular, Align::right};
  const Box plain = box_of(text, font);
  EXPECT_DOUBLE_EQ(plain.right, 100);
  EXPECT_NEAR(box_of(fitted(text, 30, font), font).width(), 30, 1e-9);
  text.turn = Turn::upward;
  EXPECT_NEAR(box_of(text, font).bottom, 100 + plain.width(), 1e-9);
  text.turn = Turn::none;
  text.wrap = plain.width() / 2;
  EXPECT_LE(box_of(text, font).width(), text.wrap);
  EXPECT_GT(box_of(text, font).height(), 2 * text.size);
}

}  // namespace
}  // namespace starlane::render
