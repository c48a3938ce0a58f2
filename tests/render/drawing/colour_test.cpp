#include "render/drawing/colour.hpp"

#include <gtest/gtest.h>

namespace starlane::render {
namespace {

TEST(Colour, ReadsDigitsAndNamesAlike) {
  for (const char* text : {"#ff6600", "#FF6600", "#f60", "#ffff66660000"}) {
    EXPECT_EQ(to_string(parse_colour(text).value_or(Colour{})), "#ff6600") << text;
  }
  EXPECT_EQ(to_string(parse_colour("teal").value_or(Colour{})), "#008080");
  EXPECT_EQ(to_string(parse_colour("Navy Blue").value_or(Colour{})), "#000080");
  EXPECT_EQ(to_string(parse_colour("gray50").value_or(Colour{})), "#7f7f7f");
  EXPECT_EQ(to_string(parse_colour("green").value_or(Colour{})), "#008000");
  for (const char* text : {"", "#", "#ff660g", "#-f6600", "ff6600", "no colour"}) {
    EXPECT_FALSE(parse_colour(text)) << text;
  }
}

}  // namespace
}  // namespace starlane::render
