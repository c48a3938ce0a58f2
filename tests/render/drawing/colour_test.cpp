#include "render/drawing/colour.hpp"

#include <gtest/gtest.h>

namespace starlane::render {
namespace {

TEST(Colour, ReadsDigitsAndNamesAlike) {
  for (const char* text : {"#ff6600", "#FF6600", "#f60", "#ffff66660000"}) {
    EXPECT_EQ(to_string(parse_colour(text).value_or(Colour{})), "#ff6600") << text;
  }
  EXPECT_EQ(to_string(parse_colour("teal").value_or(Colour{})), "#008080");
  for (const char* text : {"", "#", "#ff660g", "#-f6600", "ff6600", "no colour"}) {
    EXPECT_FALSE(parse_colour(text)) << text;
  }
}

}  // namespace
}  // namespace starlane::render
