#include "render/drawing/picture.hpp"

#include <cairo.h>
#include <gmock/gmock.h>

#include <cstdint>
#include <cstring>

#include "render/drawing/typesetter.hpp"
#include "support/files.hpp"

namespace starlane::render {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr Colour white{1, 1, 1};
constexpr Colour blue{0, 0, 1};

Scene small_page() { return {"Page", "sans-serif", {100, 100}, white, {20, 20, 80, 80}}; }

/// As 0xrrggbb, at one pixel a point.
std::uint32_t pixel_of(const Scene& scene, std::ptrdiff_t x, std::ptrdiff_t y) {
  const testing::TempDir folder;
  const auto file = folder.write("page.png", encode(scene, PictureFormat::png, 72));
  cairo_surface_t* image = cairo_image_surface_create_from_png(file.c_str());
  std::uint32_t pixel = 0;
  std::memcpy(
      &pixel,
      cairo_image_surface_get_data(image) + (y * cairo_image_surface_get_stride(image)) + (4 * x),
      sizeof pixel);
  cairo_surface_destroy(image);
  return pixel & 0xffffff;
}

TEST(Picture, ClipsTheMapToItsFrame) {
  Scene scene = small_page();
  scene.map.push_back({.lines = {{{50, 50}, {200, 50}}}, .stroke = Stroke{blue, 6}});
  EXPECT_EQ(pixel_of(scene, 79, 50), 0x0000ffU);
  EXPECT_EQ(pixel_of(scene, 80, 50), 0xffffffU);
}

TEST(Picture, LeavesHolesUnfilled) {
  Scene scene = small_page();
  const Line hole = Box{40, 40, 60, 60}.corners();
  scene.map.push_back(
      {.rings = {scene.frame.corners(), {hole.rbegin(), hole.rend()}}, .fill = blue});
  EXPECT_EQ(pixel_of(scene, 30, 50), 0x0000ffU);
  EXPECT_EQ(pixel_of(scene, 50, 50), 0xffffffU);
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
