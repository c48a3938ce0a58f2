#include "text/printable.hpp"

#include <gtest/gtest.h>

namespace starlane::text {
namespace {

TEST(Printable, LeavesATerminalNothingToObey) {
  EXPECT_EQ(printable("Aurencé 星"), "Aurencé 星");
  EXPECT_EQ(printable("a\r\nb\tc"), "a  b c");
  EXPECT_EQ(printable("\x1b[2J\x7f\u009b"), "\uFFFD[2J\uFFFD\uFFFD");
  EXPECT_EQ(printable("a\u202Eb\u202C"), "a\uFFFDb\uFFFD");
  EXPECT_EQ(printable("cut \xe6\x98"), "cut \uFFFD");
}

TEST(Printable, MeasuresColumnsNotBytes) {
  EXPECT_EQ(display_width("Aurencé"), 7);
  EXPECT_EQ(display_width("Aurence\u0301"), 7);
  EXPECT_EQ(display_width("星図"), 4);
}

TEST(Printable, QuotesForJsonAndToml) {
  std::string out;
  append_quoted(out, "\"é\\\n\xff");
  EXPECT_EQ(out, "\"\\\"é\\\\\\u000a\uFFFD\"");
}

}  // namespace
}  // namespace starlane::text
