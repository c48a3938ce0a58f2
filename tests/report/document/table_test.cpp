#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <limits>
#include <nlohmann/json.hpp>

#include "report/document/json.hpp"
#include "report/document/table.hpp"

namespace starlane::report {
namespace {

std::string small_table(Format format) {
  std::string out;
  Table table({format, [&](std::string_view text) { out += text; }},
              {{"name", "World"}, {"id", ""}, {"credits", "Credits", Digits::rounded}});
  table.row({"星 Aurencé", 1000, 1'234'567'890});
  table.row({"Ibula", Cell(), -4200});
  table.finish();
  return out;
}

std::string cell_in(Format format, const Cell& cell) {
  std::string out;
  append_cell(out, cell, format);
  return out;
}

TEST(Table, AlignsByWidthOnATerminal) {
  EXPECT_EQ(small_table(Format::table),
            "World       Credits\n"
            "----------  -------\n"
            "星 Aurencé   1.23 B\n"
            "Ibula        -4,200\n");
}

TEST(Table, GivesProgramsExactFigures) {
  EXPECT_EQ(small_table(Format::csv),
            "name,id,credits\n星 Aurencé,1000,1234567890\nIbula,,-4200\n");
  EXPECT_EQ(nlohmann::json::parse(small_table(Format::json)),
            nlohmann::json::parse(R"([{"name": "星 Aurencé", "id": 1000, "credits": 1234567890},
                                      {"name": "Ibula", "id": null, "credits": -4200}])"));
}

TEST(Table, WritesMarkup) {
  EXPECT_THAT(small_table(Format::markdown),
              ::testing::StartsWith("| World      | Credits |\n| ---------- | ------: |\n"));
  EXPECT_THAT(small_table(Format::mediawiki), ::testing::EndsWith(R"(
|-
| 星 Aurencé || style="text-align:right" data-sort-value="1234567890" | 1.23 B
|-
| Ibula || style="text-align:right" data-sort-value="-4200" | -4,200
|}
)"));
}

TEST(Table, PassesRowsOnBeforeTheEnd) {
  for (const Format format : {Format::table, Format::json, Format::csv}) {
    std::ptrdiff_t lines = 0;
    Table table({format, [&](std::string_view text) { lines += std::ranges::count(text, '\n'); }},
                {{"n", "N"}, {"name", "Name"}});
    for (int row = 0; row < 20'000; ++row) table.row({row, "a fairly long name"});
    EXPECT_GT(lines, 15'000);
    table.finish();
    EXPECT_EQ(lines, format == Format::csv ? 20'001 : 20'002);
  }
}

TEST(Cell, TextStaysText) {
  EXPECT_EQ(cell_in(Format::csv, "=SUM(A1)"), "'=SUM(A1)");
  EXPECT_EQ(cell_in(Format::csv, "\t@a,\"b\""), R"("' @a,""b""")");
  EXPECT_EQ(cell_in(Format::csv, "-2+3"), "'-2+3");
  EXPECT_EQ(cell_in(Format::csv, "--"), "--");
  EXPECT_EQ(cell_in(Format::markdown, "<b>|*[x]"), R"(&lt;b>\|\*\[x\])");
  EXPECT_EQ(cell_in(Format::mediawiki, "{{a|''"), "&#123;&#123;a&#124;&#39;&#39;");
  const std::string awkward = "\x1b[2J\"\\\n\u009b";
  EXPECT_EQ(nlohmann::json::parse(cell_in(Format::json, awkward)), awkward);
  for (const Format format :
       {Format::table, Format::json, Format::csv, Format::markdown, Format::mediawiki}) {
    EXPECT_EQ(cell_in(format, awkward).find_first_of("\x1b\n\x9b"), std::string::npos);
  }
}

TEST(JsonObject, NestsObjectsAndTables) {
  const std::vector<std::string> path{"a", "b"};
  JsonObject object;
  object.table("none", {{"n", "N"}}).finish();
  object.add("inner", JsonObject().add("yes", true).add("path", path));
  object.add("ratio", Decimal{std::numeric_limits<double>::infinity()});
  EXPECT_EQ(nlohmann::json::parse(object.text()),
            nlohmann::json::parse(
                R"({"none": [], "inner": {"yes": true, "path": ["a", "b"]}, "ratio": null})"));
}

}  // namespace
}  // namespace starlane::report
