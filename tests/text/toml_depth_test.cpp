#include "text/toml_depth.hpp"

#include <gmock/gmock.h>

#include <string>

#include "starlane/base/error.hpp"

namespace starlane::text {
namespace {

using ::testing::StartsWith;

std::string times(int count, const std::string& piece) {
  std::string all;
  for (int made = 0; made < count; ++made) all += piece;
  return all;
}

std::string depth_complaint(const std::string& toml) try {
  expect_shallow_toml(toml, "my.toml");
  return "none";
} catch (const Error& error) {
  EXPECT_EQ(error.kind(), ErrorKind::limit);
  return error.what();
}

TEST(TomlDepth, AllowsJustTheLimit) {
  EXPECT_EQ(depth_complaint(times(most_toml_levels, "a.") + "a = 1"), "none");
  EXPECT_THAT(depth_complaint(times(most_toml_levels + 1, "a.") + "a = 1"),
              StartsWith("my.toml: nested too deeply"));
}

TEST(TomlDepth, CountsEveryKindOfNestingAndNamesTheLine) {
  for (const std::string& deep :
       {"[" + times(99, "a.") + "a]", "[[" + times(99, "a . ") + "a]]", times(99, "'a'.\"b\"."),
        "a = " + times(99, "["), "a = " + times(99, "{a = "), "a = {" + times(99, "a."),
        "a = " + times(9, "[1, {b = 2, " + times(9, "a.") + "a = ")}) {
    EXPECT_THAT(depth_complaint("title = 'x'\n" + deep), StartsWith("my.toml:2: nested")) << deep;
  }
}

TEST(TomlDepth, AddsUpOverTheLinesOfAList) {
  EXPECT_THAT(depth_complaint("a = [\n" + times(9, "{" + times(30, "a.") + "a = [\n")),
              StartsWith("my.toml:3: nested"));
}

TEST(TomlDepth, IgnoresStringsCommentsAndNeighbours) {
  const std::string marks = times(99, ".[{");
  for (const std::string& flat :
       {"a = '" + marks + "'", R"(a = "\")" + marks + '"', "a = '''\n''" + marks + "'''",
        "a = \"\"\"\n\\\"\"\"" + marks + R"(""")", "# " + marks, times(99, "a.b = 1.5\n"),
        "a = [" + times(99, "1.5, [2.5], {b.c = 1}, ") + "]", times(99, "[[a.b]]\n")}) {
    EXPECT_EQ(depth_complaint(flat), "none") << flat;
  }
}

TEST(TomlDepth, FindsTheEndOfEveryKindOfString) {
  for (const std::string string : {R"('\')", R"("\\")", R"("")", "''", R"("#")", R"("'")",
                                   R"("""a"""")", "'''a'''''", R"('''\''')", R"("""""")"}) {
    EXPECT_THAT(depth_complaint("a = {b = " + string + ", " + times(99, "a.") + "a = 1}"),
                StartsWith("my.toml: nested"))
        << string;
  }
  EXPECT_THAT(depth_complaint("# it's\n" + times(99, "a.")), StartsWith("my.toml:2: nested"));
}

}  // namespace
}  // namespace starlane::text
