#include "text/tidy.hpp"

#include <gtest/gtest.h>

namespace starlane::text {
namespace {

TEST(Tidy, KeepsColumnsInLine) { EXPECT_EQ(tidy("a\u00A0\u00A0b\u2003c\x07\td"), "a  b c \td"); }

TEST(Tidy, UndoesWhatCopyingAdds) {
  EXPECT_EQ(tidy("Cafe\u0301 \x1B[1;31mRed\x1B[0m Ｉｍ１\u200B"), "Café Red Im1");
}

TEST(Tidy, LeavesOneSpaceBetweenWords) { EXPECT_EQ(tidy_words("\t New \n Hope  "), "New Hope"); }

TEST(Tidy, FindsAnyOddByteAtAnyPlace) {
  for (int byte = 0; byte < 256; ++byte) {
    for (std::size_t place = 0; place < 11; ++place) {
      std::string text = "~ plain ~ ~";
      text[place] = static_cast<char>(byte);
      ASSERT_EQ(is_printable_ascii(text), byte >= ' ' && byte <= '~') << byte << " at " << place;
    }
  }
}

}  // namespace
}  // namespace starlane::text
