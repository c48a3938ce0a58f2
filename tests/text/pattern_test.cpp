#include "text/pattern.hpp"

#include <gtest/gtest.h>

#include <string>
#include <string_view>

namespace starlane::text {
namespace {

bool matches_by_definition(std::string_view pattern, std::string_view subject) {
  if (pattern.empty()) return subject.empty();
  if (pattern.front() == '*') {
    return matches_by_definition(pattern.substr(1), subject) ||
           (!subject.empty() && matches_by_definition(pattern, subject.substr(1)));
  }
  return !subject.empty() && (pattern.front() == '?' || pattern.front() == subject.front()) &&
         matches_by_definition(pattern.substr(1), subject.substr(1));
}

/// Counting from 0 gives every word over `alphabet`, the shortest first.
std::string word_numbered(std::size_t number, std::string_view alphabet) {
  std::string word;
  for (; number > 0; number = (number - 1) / alphabet.size()) {
    word += alphabet[(number - 1) % alphabet.size()];
  }
  return word;
}

TEST(Pattern, AgreesWithItsDefinitionOnAllShortWords) {
  for (std::size_t patterns = 0; patterns < 1365; ++patterns) {
    const std::string written = word_numbered(patterns, "ab*?");
    const Pattern pattern(written);
    for (std::size_t subjects = 0; subjects < 63; ++subjects) {
      const std::string subject = word_numbered(subjects, "ab");
      ASSERT_EQ(pattern.matches(subject), matches_by_definition(written, subject))
          << written << " on " << subject;
    }
  }
}

TEST(Pattern, ASetTakesOneCharacter) {
  EXPECT_TRUE(Pattern("[0-5a][^0-5][α-ω]?").matches("A7βж"));
  EXPECT_FALSE(Pattern("[^0-5]").matches("3"));
  EXPECT_TRUE(Pattern("[a-][%][^][[]").matches("-%^["));
  EXPECT_FALSE(Pattern("[%]").matches("a"));
  EXPECT_TRUE(Pattern("[]a[b").matches("[]a[b"));
}

TEST(Pattern, ManyStarsTakeNoExponentialTime) {
  std::string written;
  for (int star = 0; star < 199; ++star) written += "*a";
  EXPECT_FALSE(Pattern(written + 'b').matches(std::string(5000, 'a')));
  EXPECT_TRUE(Pattern(written).matches(std::string(5000, 'a')));
}

}  // namespace
}  // namespace starlane::text
