#include "render/drawing/typesetter.hpp"

#include <gmock/gmock.h>

namespace starlane::render {
namespace {

using ::testing::ElementsAre;

Lettering set(const Text& text) { return typeset(text, "Roboto Condensed"); }

std::vector<std::string> spans_of(const Text& text) {
  const Lettering lettering = set(text);
  std::vector<std::string> spans;
  spans.reserve(lettering.spans.size());
  for (const Lettering::Span& span : lettering.spans) spans.push_back(span.text);
  return spans;
}

TEST(Typesetter, TakesOtherScriptsFromOtherFontsAndKeepsTheirDirection) {
  EXPECT_THAT(spans_of({.text = "Port שלום", .size = 1}), ElementsAre("Port ", "שלום"));
  const Lettering hebrew = set({.text = "שלום 12", .size = 1});
  EXPECT_FALSE(hebrew.lacks_letters);
  ASSERT_EQ(hebrew.spans.size(), 2);
  EXPECT_EQ(hebrew.spans[0].text, "12");
  EXPECT_GT(hebrew.spans[1].glyphs.front().x, hebrew.spans[1].glyphs.back().x);
}

TEST(Typesetter, JoinsArabicLetters) {
  const auto first_glyph = [](const char* words) {
    return set({.text = words, .size = 1}).spans.at(0).glyphs.at(0).index;
  };
  EXPECT_NE(first_glyph("بب"), first_glyph("ب"));
}

TEST(Typesetter, WrapsBetweenWordsAndWithinOnlyThoseThatAreTooWide) {
  const double width = set({.text = "one two", .size = 1}).width + 0.1;
  EXPECT_THAT(spans_of({.text = "one two one-two", .size = 1, .wrap = width}),
              ElementsAre("one two", "one-two"));
  const Lettering long_word = set({.text = std::string(40, 'm'), .size = 1, .wrap = width});
  EXPECT_LE(long_word.width, width);
  EXPECT_GT(long_word.last_baseline, 5);
}

TEST(Typesetter, CentresTheLinesBelow) {
  const Lettering block = set({.text = "mmmm", .size = 1, .lines_below = {"mm"}});
  EXPECT_NEAR(block.spans.at(1).glyphs.front().x, block.width / 4, 0.01);
}

}  // namespace
}  // namespace starlane::render
