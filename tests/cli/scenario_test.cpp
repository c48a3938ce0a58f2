#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <string>
#include <vector>

#include "cli/signalled_run.hpp"
#include "cli/stored_runs.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

class ScenarioCommand : public StoredRunTest {
 protected:
  ScenarioCommand() {
    trade();
    const json link = json_of({"report", "links"})[0];
    a = link["a_sector"].get<std::string>() + " " + link["a_hex"].get<std::string>();
    b = link["b_sector"].get<std::string>() + " " + link["b_hex"].get<std::string>();
    folder.write("war.toml", fmt::format("title = 'War'\ncut = [['{0}', '{1}']]\nremove = "
                                         "['{2}']\n[worlds.'{0}']\nstarport = 'E'\n",
                                         a, b, place_of(galaxy.worlds().front())));
  }

  std::string place_of(const World& world) const {
    return galaxy.sector_of(world.hex).name + " " + to_string(local_hex(world.hex));
  }

  std::string rows_of(const std::string& id) const {
    const Words where{"--run", id, "--format", "csv"};
    return output_of(Words{"history", "--stops"} + where) +
           output_of(Words{"report", "worlds"} + where);
  }

  std::string a;  ///< The ends of the busiest link.
  std::string b;
};

TEST_F(ScenarioCommand, GivesOneRunFromFilesFromARunAndFromItsOwnPrintout) {
  trade({"--scenario", "war.toml", "--close", b});
  output_of({"trade", "--run", "1", "--scenario", "war.toml"});
  output_of({"trade", "--run", "3", "--close", b});
  folder.write("again.toml", output_of({"runs", "scenario", "4"}));
  trade({"--scenario", "again.toml"});
  const std::string rows = rows_of("2");
  EXPECT_TRUE(rows != rows_of("3"));
  EXPECT_TRUE(rows == rows_of("4"));
  EXPECT_TRUE(rows == rows_of("5"));
  EXPECT_EQ(json_of({"runs"})[2]["label"], "War");
}

TEST_F(ScenarioCommand, AnEditEqualsTheSameEditInTheFileAlsoWithDerivedCodes) {
  std::vector<World> worlds = galaxy.worlds();
  World& world = *std::ranges::find_if(
      worlds, [](const World& each) { return has_code(each, "Ni") && each.zone == 'G'; });
  world.remarks = "";
  write_sectors({galaxy.sectors(), worlds});
  const Words derive{"--set", "input.derive_trade_codes=true"};
  trade(derive + Words{"--edit", place_of(world), "uwp=A877A99-F"});
  world.uwp = "A877A99-F";
  write_sectors({galaxy.sectors(), worlds});
  trade(derive);
  EXPECT_TRUE(rows_of("2") == rows_of("3"));
  EXPECT_THAT(json_of({"history", place_of(world), "--run", "2"})["remarks"].get<std::string>(),
              AllOf(HasSubstr("Hi"), Not(HasSubstr("Ni"))));
}

TEST_F(ScenarioCommand, DerivesTheCodesOfAnEditOnlyIfAskedAlsoOnAStoredRun) {
  const std::string place = place_of(*std::ranges::find_if(
      galaxy.worlds(), [](const World& each) { return has_code(each, "Hi"); }));
  const auto remarks = [&] { return json_of({"history", place})["remarks"].get<std::string>(); };
  output_of({"trade", "--run", "1", "--edit", place, "population=2"});
  EXPECT_THAT(remarks(), AllOf(HasSubstr("Hi"), Not(HasSubstr("Lo"))));
  output_of({"trade", "--run", "2", "--derive-codes"});
  EXPECT_THAT(remarks(), AllOf(HasSubstr("Lo"), Not(HasSubstr("Hi"))));
  trade({"--edit", place, "population=2", "--derive-codes"});
  EXPECT_TRUE(rows_of("3") == rows_of("4"));
}

TEST_F(ScenarioCommand, ACutLinkCarriesNothingAndIsNoLane) {
  ASSERT_EQ(json_of({"route", a, b, "--by", "trade"})["jumps"], 1);
  output_of({"trade", "--run", "1", "--cut", a, b});
  EXPECT_EQ(json_of({"history", "--link", a, b}), json::array());
  EXPECT_GT(json_of({"route", a, b, "--by", "trade"})["jumps"], 1);
}

TEST_F(ScenarioCommand, DiffSaysWhatChangedInEachWorld) {
  const std::string starport = json_of({"history", a})["uwp"].get<std::string>().substr(0, 1);
  output_of({"trade", "--run", "1", "--scenario", "war.toml"});
  EXPECT_THAT(output_of({"diff", "1", "2"}), AllOf(HasSubstr("starport " + starport + " to E"),
                                                   HasSubstr("Cut  "), HasSubstr("Removed")));
  Words kinds;
  for (const json& cause : json_of({"diff", "2", "1", "--only", "causes"}))
    kinds.push_back(cause["kind"]);
  EXPECT_EQ(kinds, (Words{"added", "edited", "rejoined"}));
}

TEST_F(ScenarioCommand, AWrongOneListsItsFaultsAndStoresNothing) {
  folder.write("bad.toml", "close = ['Nowhere']\n\ncolour = 1\n");
  const Outcome outcome = run({"trade", "sectors", "--scenario", "bad.toml", "--db", "new.db"});
  EXPECT_TRUE(refused(outcome, "2 faults"));
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("bad.toml:1: no world"), HasSubstr("bad.toml:3: ")));
  EXPECT_FALSE(std::filesystem::exists(folder / "new.db"));
  EXPECT_TRUE(refused(run({"trade", "--run", "1", "--edit", a, "starport"}), "FIELD=VALUE"));
  EXPECT_TRUE(refused(run({"trade", "--run", "1", "--cut", a}), "two values"));
  EXPECT_EQ(json_of({"runs"}).size(), 1);
}

TEST_F(ScenarioCommand, ResumesAfterAKillAndOutlivesTheRunThatItCameFrom) {
  const Words many_pairs{"--min-btn", "11", "--set", "trade.btn.reach=[99]"};
  const Words war = Words{"trade", "--run", "1", "--scenario", "war.toml"} + many_pairs;
  output_of(war);
  const std::string unbroken = rows_of("2");
  const std::string scenario = output_of({"runs", "scenario", "2"});

  run_until_signal(folder.path(), war, SIGKILL, "SELECT routes > 0 FROM runs WHERE id = 3");
  const json last = json_of({"runs"}).back();
  ASSERT_EQ(last["state"], "interrupted");
  output_of({"runs", "delete", "1", "2"});
  EXPECT_TRUE(refused(run(Words{"trade", "sectors", "--resume"} + many_pairs), "has changed"));
  std::filesystem::remove(folder / "war.toml");
  output_of({"trade", "--resume"});
  EXPECT_TRUE(rows_of(last["run"].dump()) == unbroken);
  EXPECT_EQ(output_of({"runs", "scenario"}), scenario);
}

TEST_F(ScenarioCommand, AnswersSayWhichOfSeveralRunsTheyAreFrom) {
  EXPECT_EQ(run({"report"}).err, "");
  const std::string csv = output_of({"report", "--format", "csv"});
  output_of({"trade", "--run", "1", "--label", "Again"});
  for (const Words& words :
       {Words{"report"}, {"history", a, b}, {"history", a}, {"route", a, b}, {"reach", a}}) {
    EXPECT_THAT(run(words).err, HasSubstr("From run 2 (Again), the latest of 2")) << words[0];
  }
  EXPECT_EQ(run({"report", "--run", "1"}).err, "From run 1.\n");
  EXPECT_EQ(output_of({"report", "--format", "csv"}), csv);
}

}  // namespace

}  // namespace starlane::testing
