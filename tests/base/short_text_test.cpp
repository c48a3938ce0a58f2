#include "starlane/base/short_text.hpp"

#include <gtest/gtest.h>

namespace starlane {
namespace {

TEST(ShortText, HoldsTextUpToItsCapacity) {
  EXPECT_TRUE(ShortText<7>().empty());
  EXPECT_EQ(ShortText<7>("(D7E+5)").str(), "(D7E+5)");
  EXPECT_EQ(std::string_view(ShortText<7>("Bc")), "Bc");
}

TEST(ShortText, EqualsOnlyTheSameText) {
  ShortText<7> text("[9C6D]");
  text = "Bc";
  EXPECT_EQ(text, "Bc");
  EXPECT_NE(text, "B");
}

TEST(ShortText, RefusesWhatDoesNotFit) { EXPECT_THROW(ShortText<3>("BcCe"), Error); }

}  // namespace
}  // namespace starlane
