#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <regex>
#include <string>

#include "cli/process.hpp"
#include "sample/downloads.hpp"
#include "sample/generator.hpp"

namespace starlane {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

class TuneCommand : public testing::ProgramTest {
 protected:
  TuneCommand() {
    const Galaxy galaxy = sample::generate_galaxy({.seed = 3, .columns = 12, .rows = 12});
    for (const auto& [name, content] : sample::as_downloads(galaxy)) {
      folder.write("sectors/" + name, content);
    }
  }

  nlohmann::json totals(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"trade", "sectors", "--format", "json"});
    auto result = nlohmann::json::parse(output_of(arguments));
    for (const char* key : {"run", "search", "seconds"}) result.erase(key);
    return result;
  }
};

TEST_F(TuneCommand, TriesEveryKindOfSettingAndNamesOneBest) {
  const auto rows =
      nlohmann::json::parse(output_of({"tune", "sectors", "--budget", "600", "--format", "json"}));
  std::string changes;
  int best = 0;
  for (const auto& row : rows) {
    changes += row["mode"].get<std::string>() + " " + row["change"].get<std::string>() + "\n";
    best += row["verdict"] == "best" ? 1 : 0;
    EXPECT_GT(row["settled"], 0);
  }
  EXPECT_EQ(best, 1);
  for (const char* tried : {"auto", "shared", "per-pair", "landmarks", "placement", "parsecs",
                            "meeting_routes", "reheat_every", "queue"}) {
    EXPECT_THAT(changes, HasSubstr(tried));
  }
}

TEST_F(TuneCommand, WritesSettingsThatGiveTheSameRun) {
  output_of({"tune", "sectors", "--budget", "1"});
  EXPECT_THAT(testing::read_file(folder / "tuned.toml"), HasSubstr("search.mode = "));
  EXPECT_EQ(totals({"--config", "tuned.toml"}), totals({}));
}

TEST_F(TuneCommand, ReplacesItsOwnFileButNotTheUsers) {
  const auto own = folder.write("tuned.toml", "# Written by `starlane tune`.\nstale = 1\n");
  EXPECT_EQ(run({"tune", "sectors", "--budget", "1"}).status, 0);
  EXPECT_THAT(testing::read_file(own), AllOf(HasSubstr("search.mode = "), Not(HasSubstr("stale"))));
  const auto mine = folder.write("mine.toml", "trade.min_btn = 9\n");
  EXPECT_TRUE(refused(run({"tune", "sectors", "--out", "mine.toml"}), "mine.toml"));
  EXPECT_EQ(testing::read_file(mine), "trade.min_btn = 9\n");
}

TEST_F(TuneCommand, WritesSettingsForJourneysThatConfigReads) {
  output_of({"tune", "sectors", "--journeys", "--sample", "10", "--out", "ship.toml"});
  EXPECT_THAT(testing::read_file(folder / "ship.toml"), HasSubstr("prepare"));
  EXPECT_EQ(run({"config", "--config", "ship.toml"}).status, 0);
}

TEST_F(TuneCommand, TimesJourneysAmongAnomaliesIfTheShipMayStopThere) {
  folder.write("East.csv",
               "Hex,Name,UWP,Remarks\n0101,Near,A867999-C,\n0102,Buoy,X000000-0,{Anomaly}\n"
               "0103,Far,A867999-C,\n");
  output_of({"tune", "East.csv", "--journeys", "--sample", "1", "--anomalies"});
  EXPECT_THAT(testing::read_file(folder / "tuned.toml"), HasSubstr("among 3 worlds"));
}

TEST_F(TuneCommand, KeepsSectorWeightsOnlyIfTheyGainOnOtherJourneys) {
  for (const auto& [name, content] :
       sample::as_downloads(sample::generate_galaxy({.seed = 3, .columns = 70, .rows = 8}))) {
    folder.write("wide/" + name, content);
  }
  const auto tuned = run({"tune", "wide", "--journeys", "--sample", "10", "--jump", "3", "--set",
                          "search.weight=1.5"});
  ASSERT_EQ(tuned.status, 0) << tuned.err;
  std::smatch figures;
  ASSERT_TRUE(std::regex_search(
      tuned.err, figures,
      std::regex(R"(On other journeys they settle ([\d,]+) .* uniform weight, ([\d,]+) for)")))
      << tuned.err;
  const auto number = [](std::string digits) {
    std::erase(digits, ',');
    return std::stoi(digits);
  };
  const std::string toml = testing::read_file(folder / "tuned.toml");
  EXPECT_THAT(toml, HasSubstr("search.weight = 1.5"));
  EXPECT_GT(number(figures[1]), 0);
  EXPECT_EQ(toml.find("search.sector_weights.") != std::string::npos,
            number(figures[1]) < number(figures[2]));
}

}  // namespace
}  // namespace starlane
