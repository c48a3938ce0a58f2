#include <fmt/core.h>
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "cli/process.hpp"

namespace starlane::cli {
namespace {

using ::testing::HasSubstr;
using testing::refused;

constexpr auto faulty_sector =
    "Hex,Name,UWP,Remarks\n"
    "0101,Tessaly,A867654-C,Ag Ni\n"
    "0102,Osier,C7588,\n"
    "0103,Old,C758887-A,\n"
    "0103,New,C758887-A,\n"
    "4444,Far,C758887-A,\n";

class CheckCommand : public testing::ProgramTest {
 protected:
  CheckCommand() { folder.write("a.csv", faulty_sector); }
};

TEST_F(CheckCommand, ListsAllFaultsAtOnceInTheOrderOfTheirLines) {
  const auto outcome = run({"check", "a.csv"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out,
              ::testing::MatchesRegex("a.csv:2: warning: [^\n]*add Ri[^\n]*\n"
                                      "a.csv:3: error: cannot read the UWP[^\n]*\n"
                                      "a.csv:5: warning: duplicate hex 0103[^\n]*\n"
                                      "a.csv:6: error: the hex \"4444\"[^\n]*\n"
                                      "Read 2 worlds in 1 sector: 2 errors, 2 warnings.\n"));
}

TEST_F(CheckCommand, WritesJson) {
  const auto json =
      nlohmann::json::parse(run({"check", "a.csv", "--format", "json", "--errors-only"}).out);
  EXPECT_EQ(json["worlds"], 2);
  EXPECT_EQ(json["warnings"], 2);
  ASSERT_EQ(json["diagnostics"].size(), 2);
  EXPECT_EQ(json["diagnostics"][0]["file"], "a.csv");
  EXPECT_EQ(json["diagnostics"][0]["line"], 3);
  EXPECT_EQ(json["diagnostics"][0]["severity"], "error");
}

TEST_F(CheckCommand, PassesWithWarningsAndRefusesAMissingFile) {
  EXPECT_THAT(output_of({"check", "a.csv", "--skip-bad-lines"}), HasSubstr("0 errors, 4 warnings"));
  EXPECT_TRUE(refused(run({"check", "b.csv"}), "cannot read b.csv"));
}

TEST_F(CheckCommand, ExplainsColumnsInEveryFormat) {
  folder.write("b.txt", "0307 Osier C758887-A 402 S Zh R 7A0\n");
  for (const char* format : {"table", "csv", "markdown", "mediawiki"}) {
    EXPECT_THAT(output_of({"check", "b.txt", "--explain", "--format", format}),
                AllOf(HasSubstr("allegiance"), HasSubstr("Osier"), HasSubstr("7A0")));
  }
  const auto json =
      nlohmann::json::parse(output_of({"check", "b.txt", "--explain", "--format", "json"}));
  EXPECT_EQ(json["columns"][6]["field"], "zone");
  EXPECT_EQ(json["columns"][6]["start"], 31);
  EXPECT_EQ(json["first_worlds"][0]["bases"], "S");
}

TEST_F(CheckCommand, TakesColumnsAndBaseLettersFromTheSettings) {
  folder.write("b.txt", "0307 Osier C758887-A G 7A0\n");
  folder.write("b.toml",
               "[input.columns]\n'b.txt' = ['hex', 'name', 'uwp', 'bases', 'skip']\n"
               "[input.base_letters]\n'*' = 'cepheus'\n");
  const auto json = nlohmann::json::parse(
      output_of({"check", "b.txt", "--config", "b.toml", "--explain", "--format", "json"}));
  EXPECT_EQ(json["warnings"], 0);
  EXPECT_EQ(json["first_worlds"][0]["bases"], "CS");
  folder.write("b.toml", "[input.columns]\nb = ['hex', 'name']\n");
  EXPECT_TRUE(refused(run({"check", "b.txt", "--config", "b.toml"}), "hex and uwp must be among"));
}

TEST_F(CheckCommand, KeepsTheSectorsThatAreNamed) {
  for (const std::string x : {"1", "2", "3"}) {
    folder.write("all/" + x + ".sec", fmt::format("# S{0}\n# {0},0\nHex,UWP\n0101,C758887-A\n", x));
  }
  EXPECT_THAT(output_of({"check", "--sector", "S1", "all", "--sector", "s3"}),
              HasSubstr("2 worlds in 2 sectors"));
  EXPECT_TRUE(refused(run({"route", "A", "B", "--sector", "S1"}), "--sector goes with --input"));
}

class TradeInput : public CheckCommand {};

TEST_F(TradeInput, BadInputLeavesTheDatabaseUntouched) {
  folder.write("good/a.sec", "# A\n# 1,1\nHex,UWP\n0101,A758887-A\n");
  folder.write("twin.sec", "# B\n# 1,1\nHex,UWP\n0101,A758887-A\n");
  output_of({"trade", "good"});
  const std::string before = testing::read_file(folder / "starlane.db");
  EXPECT_TRUE(refused(run({"trade", "missing.sec"}), "missing.sec: No such file"));
  EXPECT_TRUE(refused(run({"trade", "a.csv"}), "a.csv:3: cannot read the UWP"));
  EXPECT_TRUE(refused(run({"trade", "good", "twin.sec"}), "B lies at 1,-1, and so does A"));
  EXPECT_TRUE(refused(run({"trade", "good", "--sectors", "none.txt"}), "cannot read none.txt"));
  EXPECT_EQ(testing::read_file(folder / "starlane.db"), before);
}

TEST_F(TradeInput, SumsUpWarningsAndSkippedLines) {
  const auto outcome = run({"trade", "a.csv", "--skip-bad-lines"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, HasSubstr("The input has 4 warnings"));
  EXPECT_THAT(outcome.err, HasSubstr("Skipped 2 bad lines."));
}

TEST_F(TradeInput, TakesPositionsAndStationsFromToml) {
  folder.write("mine/West Side.csv", "Hex,UWP\n3201,A758887-A\n");
  folder.write("mine/East.csv", "Hex,Name,UWP,Remarks\n0101,Buoy,???????-?,{Anomaly}\n");
  EXPECT_TRUE(refused(run({"trade", "mine"}), "[input.positions]"));
  folder.write("mine/my.toml",
               "[input]\ndeep_space_stations = ['Buoy']\n"
               "[input.positions]\n'West Side' = [-1, 0]\nEast = [0, 0]\n");
  const auto totals = nlohmann::json::parse(
      output_of({"trade", "mine", "--config", "mine/my.toml", "--format", "json"}));
  EXPECT_EQ(totals["worlds"], 2);
  EXPECT_EQ(totals["links"], 1);
  EXPECT_TRUE(refused(run({"trade", "mine", "--set", "input.positions.East=[1]"}), "[X, Y]"));
  EXPECT_TRUE(
      refused(run({"trade", "mine", "--set", "input.code_page=klingon"}), "input.code_page"));
}

}  // namespace
}  // namespace starlane::cli
