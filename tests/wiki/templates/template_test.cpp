#include "wiki/templates/template.hpp"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <array>
#include <cstdint>
#include <memory>
#include <string>

#include "starlane/base/error.hpp"

namespace starlane::wiki {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

List counting_to(std::size_t last) {
  static constexpr std::array<Field<std::size_t>, 1> fields{
      {{"n", [](const std::size_t& n) -> Value { return number(n); }}}};
  return {last,
          [](std::size_t at) { return std::make_unique<RecordOf<std::size_t>>(at + 1, fields); }};
}

constexpr auto example_fields = std::to_array<Field<int>>({
    {"name", [](const int&) -> Value { return std::string("Tarn & co"); }},
    {"blank", [](const int&) -> Value { return std::string(); }},
    {"absent", [](const int&) -> Value { return false; }},
    {"zero", [](const int&) -> Value { return number(0); }},
    {"debt", [](const int&) -> Value { return Number{-123456.789, 2}; }},
    {"people", [](const int&) -> Value { return number(4'299'999'999); }},
    {"swarm", [](const int&) -> Value { return Number{1e20}; }},
    {"none", [](const int&) -> Value { return counting_to(0); }},
    {"three", [](const int&) -> Value { return counting_to(3); }},
    {"nine", [](const int&) -> Value { return counting_to(9); }},
});

std::string filled(
    const std::string& source, Sources others = {}, const Meter& meter = [](std::int64_t) {}) {
  others["page"] = source;
  std::string text =
      Template(expand(others, "page")).render(RecordOf<int>(0, example_fields), meter);
  if (text.ends_with('\n')) text.pop_back();
  return text;
}

auto fails_with(const std::string& words) { return ThrowsMessage<Error>(HasSubstr(words)); }

std::string repeated(const std::string& text, int times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

TEST(Templates, LeaveMediaWikisOwnMarkupAlone) {
  EXPECT_EQ(filled("{{World|<%name%>|{{{1}}}}}\t<b><<%zero%>%>"),
            "{{World|Tarn & co|{{{1}}}}}\t<b><0%>");
  EXPECT_EQ(filled("<<%! no tag %>%name%>"), "<%name%>");
}

TEST(Templates, WriteNumbersInSeveralWays) {
  EXPECT_EQ(filled("<%people%> <%people.plain%> <%people.words%> <%people.millions%>"),
            "4,299,999,999 4299999999 4.2 billion 4,299");
  EXPECT_EQ(filled("<%debt%> <%swarm%> <%swarm.words%>"),
            "-123,456.79 100,000,000,000,000,000,000 100,000 quadrillion");
  EXPECT_EQ(filled("<%three%> world<%three.s%>, <%three.n%> star<%three.n.s%>"),
            "3 worlds, 1 star");
}

TEST(Templates, TakeZeroAndWhatIsEmptyForFalse) {
  for (const std::string name : {"blank", "absent", "zero", "none", "absent.known", "none.n"}) {
    EXPECT_EQ(filled(fmt::format("<%#{0}%>y<%/{0}%><%^{0}%>n<%/{0}%>", name)), "n");
  }
  EXPECT_EQ(filled("<%#zero.known%><%zero%><%/zero.known%><%^three%>n<%/three%>"), "0");
}

TEST(Templates, JoinListsAndCutThemShort) {
  const auto joined = [](const std::string& list) {
    return filled("<%#" + list + "%><%n%><%and%><%#more%> and <%more%> more<%/more%><%/" + list +
                  "%>");
  };
  EXPECT_EQ(joined("three"), "1, 2 and 3");
  EXPECT_EQ(joined("three.few"), "1, 2 and 3");
  EXPECT_EQ(joined("nine.few"), "1, 2, 3, 4, 5, 6 and 3 more");
  EXPECT_EQ(filled("<%#three%><%#first%><%name%><%/first%><%#last%><%n%><%/last%><%/three%>"),
            "Tarn & co3");
}

TEST(Templates, DropLinesThatHoldOnlyASectionsTagAndKeepBlankOnes) {
  const std::string source =
      "<%! two\nlines %>\na\n  <%#zero%>\nb\n<%/zero%> \n<%#name%>\n\nc\n<%/name%>\n\n<%#name%> "
      "<%/name%>\nd\n";
  EXPECT_EQ(filled(source), "a\n\nc\n\n \nd");
}

TEST(Templates, IncludeOthersAsLinesOrWithinOneHoweverTheyWereSaved) {
  for (const std::string part : {"<%name%>", "<%name%>\n", "\xEF\xBB\xBF<%name%>\r\n"})
    EXPECT_EQ(filled("(<%>part%>)\n<%> part %>\nend", {{"part", part}}),
              "(Tarn & co)\nTarn & co\nend");
}

TEST(Templates, SayWhereTheirFaultsAre) {
  const auto of = [](const std::string& part) {
    return [part] { filled("a\n<%>part%>", {{"part", part}}); };
  };
  EXPECT_THAT(
      of("\n<%#name%>\n<%peolpe%><%/name%>"),
      fails_with(
          R"(part.mustache, line 3: there is no value "peolpe" here; did you mean "people"?)"));
  EXPECT_THAT(of("<%people.milions%>"), fails_with(R"(did you mean "millions"?)"));
  EXPECT_THAT(of("\n<%#three%>\n"), fails_with("part.mustache, line 2: this section has no end"));
  EXPECT_THAT(of("<%#three%><%/nine%>"), fails_with("the section three must end first"));
  EXPECT_THAT(of("<%/nine%>"), fails_with("none is open"));
  EXPECT_THAT(of("<%name"), fails_with("has no %>"));
  EXPECT_THAT(of("<%=[ ]=%>"), fails_with("is not the name of a value"));
  EXPECT_THAT(of("<%%>"), fails_with("is not the name of a value"));
  EXPECT_THAT(of("a\x01"), fails_with("control character"));
}

TEST(Templates, CannotIncludeFilesNorThemselvesNorNestWithoutLimit) {
  EXPECT_THAT([] { filled("<%>../CMakeLists.txt%>"); }, fails_with("there is no template"));
  EXPECT_THAT([] { filled("<%>part%>", {{"part", "<%>page%>"}}); },
              fails_with("page includes itself"));
  EXPECT_THAT([] { filled(repeated("<%#name%>", 10'000)); }, fails_with("32 deep"));
  const Sources doubling{
      {"a", repeated("<%>b%>", 1000)}, {"b", repeated("<%>c%>", 1000)}, {"c", ""}};
  EXPECT_THAT([&] { filled("<%>a%>", doubling); }, fails_with("256 kB"));
}

TEST(Templates, AreMeteredWhetherTheirLoopsWriteOrNot) {
  for (const std::string& body : {std::string(), std::string(50'000, 'x')}) {
    std::int64_t spent = 0;
    const Meter meter = [&](std::int64_t work) {
      spent += work;
      if (spent > 200'000) throw Error("enough");
    };
    const std::string loops = repeated("<%#nine%>", 30) + body + repeated("<%/nine%>", 30);
    EXPECT_THAT([&] { filled(loops, {}, meter); }, fails_with("enough"));
    EXPECT_LT(spent, 400'000);
  }
}

}  // namespace
}  // namespace starlane::wiki
