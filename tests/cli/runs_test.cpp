#include <gmock/gmock.h>

#include <filesystem>
#include <string>

#include "cli/stored_runs.hpp"
#include "store/sqlite/database.hpp"

namespace starlane::testing {
namespace {

using RunsCommand = StoredRunTest;

TEST_F(RunsCommand, ListsWhatSetsEachRunApart) {
  const nlohmann::json first = trade();
  const std::string world = busiest_port();
  trade({"--min-btn", "15", "--close", world});
  const nlohmann::json runs = json_of({"runs"});
  ASSERT_EQ(runs.size(), 2);
  EXPECT_EQ(runs[0]["credits"], first["credits"]);
  EXPECT_EQ(runs[1]["state"], "finished");
  EXPECT_EQ(runs[1]["closed"], nlohmann::json{world});
  EXPECT_THAT(output_of({"runs", "list"}),
              ::testing::HasSubstr("min_btn 15, " + world + " closed"));
  const Words sectors = runs[0]["sectors"];
  EXPECT_THAT(output_of({"runs", "--format", "csv"}),
              ::testing::HasSubstr(sectors.at(0) + ", " + sectors.at(1)));
}

// From the fifth run on, the keys of rows are too large for WebAssembly's `size_t`.
TEST_F(RunsCommand, FindsRunsSoundWhoseKeysNeedMoreThan32Bits) {
  for (int count = 0; count < 5; ++count) trade({"--min-btn", "15"});
  EXPECT_THAT(output_of({"runs", "check"}), ::testing::HasSubstr("5 sound, 0 faults"));
}

TEST_F(RunsCommand, KeepsALabelAsText) {
  trade();
  const std::string label = "'; DROP TABLE runs; \x1b[2J";
  output_of({"runs", "label", "1", label});
  EXPECT_EQ(json_of({"runs"})[0]["label"], label);
  EXPECT_EQ(output_of({"runs"}).find('\x1b'), std::string::npos);
  EXPECT_TRUE(refused(run({"runs", "label", "2", "x"}), "no run 2"));
}

TEST_F(RunsCommand, PrintsRulesThatRepeatTheRun) {
  const nlohmann::json first =
      trade({"--max-jump", "2", "--set", "trade.allies.families.X=['NaHu']"});
  EXPECT_NE(trade()["cost"], first["cost"]);
  folder.write("rules.toml", output_of({"runs", "rules", "1"}));
  EXPECT_EQ(trade({"--config", "rules.toml"})["cost"], first["cost"]);
  EXPECT_THAT(output_of({"runs", "rules", "--format", "csv"}),
              ::testing::HasSubstr("\ntrade.max_jump,2\n"));
}

TEST_F(RunsCommand, DeletesRunsAndShrinksTheFile) {
  trade();
  trade();
  const auto size = std::filesystem::file_size(folder / "starlane.db");
  EXPECT_TRUE(refused(run({"runs", "delete", "2", "3"}), "no run 3"));
  output_of({"runs", "delete", "2", "2"});
  EXPECT_EQ(json_of({"runs"}).size(), 1);
  EXPECT_LT(std::filesystem::file_size(folder / "starlane.db"), size);
}

TEST_F(RunsCommand, ChecksTheDatabaseAndNamesTheHarmedRun) {
  trade();
  trade({"--min-btn", "15"});
  EXPECT_EQ(output_of({"runs", "check"}), "Checked 2 runs: 2 sound, 0 faults.\n");

  store::open_database(folder / "starlane.db", store::Access::update)
      .execute("DELETE FROM route_packs WHERE key = 2000000000");
  EXPECT_TRUE(refused(run({"history"}), "is damaged; `starlane runs check`"));
  for (const char* format : {"table", "csv", "json", "markdown", "mediawiki"}) {
    const Outcome outcome = run({"runs", "check", "--format", format});
    EXPECT_EQ(outcome.status, 1) << format;
    EXPECT_THAT(outcome.out, ::testing::HasSubstr("cannot be read")) << format;
  }
  const auto checkup = nlohmann::json::parse(run({"runs", "check", "--format", "json"}).out);
  EXPECT_EQ(checkup["sound_runs"], 1);
  EXPECT_EQ(checkup["faults"].at(0)["run"], 2);
}

}  // namespace
}  // namespace starlane::testing
