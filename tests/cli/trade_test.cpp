#include <gmock/gmock.h>
#include <sys/resource.h>

#include <csignal>
#include <filesystem>

#include "base/random.hpp"
#include "cli/signalled_run.hpp"
#include "cli/stored_runs.hpp"
#include "store/sqlite/writer_lock.hpp"

namespace starlane::testing {
namespace {

using ::testing::HasSubstr;

class TradeCommand : public StoredRunTest {
 protected:
  /// Every route with its path, and every world's and link's trade.
  std::string everything_in(const std::string& file) const {
    const Words where{"--db", file, "--format", "csv"};
    return output_of(Words{"history", "--stops"} + where) +
           output_of(Words{"report", "worlds"} + where) +
           output_of(Words{"report", "links"} + where);
  }

  /// Starts a run in a new database, and signals it once it has stored `routes`.
  Outcome stop_run(const Words& words, std::int64_t routes, int signal) const {
    std::filesystem::remove(database);
    return run_until_signal(folder.path(), words, signal,
                            "SELECT routes >= " + std::to_string(routes) + " FROM runs");
  }

  /// A run of the folder "sectors" that fails once its files reach `bytes`.
  Outcome trade_with_room_for(std::uintmax_t bytes, const Words& more = {}) const {
    const auto limit = [bytes] {
      const rlimit size{bytes, bytes};
      ::setrlimit(RLIMIT_FSIZE, &size);
    };
    return Process(folder.path(), Words{"trade", "sectors"} + more, limit).wait();
  }

  /// Leaves run 1 finished and run 2, with `more` options, interrupted.
  void fail_second_run(const Words& more) const {
    trade();
    ASSERT_TRUE(
        refused(trade_with_room_for(100'000, more), "`starlane trade --resume --run 2` finishes"));
  }

  std::filesystem::path database = folder / "starlane.db";
};

TEST_F(TradeCommand, RoutesTheSampleAndSuggestsCommandsThatWork) {
  const std::string summary = output_of({"trade", "--min-btn", "18", "--db", "my runs.db"});
  EXPECT_THAT(summary, HasSubstr("1,572 in 4 sectors"));
  EXPECT_THAT(summary, HasSubstr("starlane report subsectors --db 'my runs.db'"));
  EXPECT_THAT(summary, ::testing::ContainsRegex("Try next\n +In a browser +starlane serve --db"));
  const std::size_t start = summary.find("history '") + 9;
  const std::string world = summary.substr(start, summary.find('\'', start) - start);
  EXPECT_THAT(output_of({"history", world, "--db", "my runs.db"}), HasSubstr("Main partners"));
}

TEST_F(TradeCommand, PrintsTheTotalsThatItStores) {
  const nlohmann::json totals = trade({"--label", "first"});
  EXPECT_EQ(totals["worlds"], galaxy.worlds().size());
  EXPECT_EQ(totals["pairs"], totals["unreachable"].get<int>() + totals["too_long"].get<int>() +
                                 totals["routes"].get<int>());
  EXPECT_GT(totals["search"]["settled"], 0);
  EXPECT_GT(totals["search"]["queued"], 0);
  EXPECT_GT(totals["seconds"]["total"], totals["seconds"]["search"]);

  const nlohmann::json routes = json_of({"history"});
  EXPECT_EQ(routes.size(), totals["routes"]);
  for (const char* key : {"jumps", "cost", "credits", "passengers", "tons"}) {
    EXPECT_EQ(sum_of(routes, key), totals[key]) << key;
  }
  EXPECT_THAT(output_of({"trade", "sectors", "--format", "csv"}),
              ::testing::StartsWith("run,worlds,links,pairs,unreachable,too_long,routes,jumps,cost,"
                                    "credits,passengers,tons\n2,"));
}

TEST_F(TradeCommand, MakesNoDatabaseOnBadInput) {
  EXPECT_TRUE(refused(run({"trade", "missing.sec"}), "missing.sec"));
  EXPECT_TRUE(refused(run({"trade", "sectors", "--close", "Nowhere"}), "Nowhere"));
  EXPECT_TRUE(refused(run({"trade", "--close", "Nowhere"}), "in the sample galaxy"));
  EXPECT_TRUE(refused(run({"trade", "sectors", "--run", "1"}), R"(inputs such as "sectors")"));
  EXPECT_TRUE(refused(run({"trade", "--resume"}), "there is no database"));
  EXPECT_TRUE(refused(run({"trade", "--set", "store.reheat_run=1"}), "there is no database"));
  EXPECT_TRUE(refused(run({"runs"}), "there is no database"));
  EXPECT_FALSE(std::filesystem::exists(database));
}

TEST_F(TradeCommand, LeavesNoRunBehindThatCouldNeverBeFinished) {
  EXPECT_TRUE(refused(run({"trade", "sectors", "--set", "trade.cargo.amounts=[1]"}), "too large"));
  EXPECT_EQ(json_of({"runs"}).size(), 0);
}

TEST_F(TradeCommand, RefusesADatabaseThatItCannotUse) {
  const auto notes = folder.write("notes.txt", "Session 12: the players stole the ship.");
  EXPECT_TRUE(refused(run({"trade", "sectors", "--db", "notes.txt"}), "not a Starlane database"));
  EXPECT_EQ(read_file(notes), "Session 12: the players stole the ship.");
  EXPECT_TRUE(refused(run({"trade", "sectors", "--db", "no/such.db"}), "folder does not exist"));

  const store::LockedDatabase other(database, store::Access::create);
  EXPECT_TRUE(refused(run({"trade", "sectors", "--set", "store.wait_seconds=0"}),
                      "another Starlane is writing"));
}

TEST_F(TradeCommand, VariesAStoredRunWithoutItsFiles) {
  const Words first{"--min-btn", "14", "--close", galaxy.worlds()[WorldId{7}].name};
  trade(first);
  const Words further{"--close", busiest_port()};
  trade(first + further + Words{"--db", "from-files.db"});
  std::filesystem::remove_all(folder / "sectors");
  output_of(Words{"trade", "--run", "1"} + further);
  EXPECT_TRUE(everything_in("starlane.db") == everything_in("from-files.db"));
}

TEST_F(TradeCommand, ChangesOnlyTheGivenRulesOfAStoredRun) {
  trade({"--min-btn", "14", "--max-jump", "3"});
  EXPECT_EQ(run({"trade", "--run", "1", "--max-jump", "4"}).err,
            "trade.max_jump was 3 and is now 4\n");
  trade({"--min-btn", "14", "--db", "from-files.db"});
  EXPECT_TRUE(everything_in("starlane.db") == everything_in("from-files.db"));
}

TEST_F(TradeCommand, FindsTheSameRoutesWhenReheatingAnEarlierRun) {
  const Words options{"--route-reuse", "3", "--set", "search.mode=per-pair"};
  const auto cold = trade(options + Words{"--db", "cold.db"});
  trade();
  const auto warm = trade(options + Words{"--set", "store.reheat_run=1"});
  EXPECT_EQ(everything_in("starlane.db"), everything_in("cold.db"));
  EXPECT_LT(warm["search"]["queued"], cold["search"]["queued"]);

  EXPECT_TRUE(refused(run({"trade", "--set", "store.reheat_run=1"}), "another galaxy"));
  EXPECT_EQ(json_of({"runs"}).size(), 2);
}

TEST_F(TradeCommand, ResumesToTheSameResultAfterASignal) {
  const Words sample{"trade", "--min-btn", "15"};
  const int routes = json_of(sample + Words{"--db", "unbroken.db"})["routes"];
  const std::string unbroken = everything_in("unbroken.db");
  Random random(8);
  for (const int signal : {SIGINT, SIGKILL, SIGKILL}) {
    const Outcome stopped = stop_run(sample, random.between(1, routes / 3), signal);
    EXPECT_EQ(stopped.status, 128 + signal);
    EXPECT_EQ(stopped.err.find("trade --resume") != std::string::npos, signal == SIGINT);
    EXPECT_TRUE(refused(run({"history"}), "trade --resume"));
    EXPECT_EQ(json_of({"trade", "--resume"})["routes"], routes);
    EXPECT_TRUE(everything_in("starlane.db") == unbroken);
  }
}

TEST_F(TradeCommand, TakesOverEveryRouteOfAnEqualRun) {
  const auto cold = trade();
  const std::string everything = everything_in("starlane.db");
  const auto warm = trade({"--set", "store.reheat_run=1"});
  EXPECT_EQ(warm["search"]["taken_over"], cold["routes"]);
  EXPECT_EQ(warm["search"]["searches"], 0);
  output_of({"runs", "delete", "1"});
  EXPECT_TRUE(everything_in("starlane.db") == everything);
}

TEST_F(TradeCommand, ResumesAKilledWhatIfAfterItsBaseIsDeleted) {
  const Words sample{"trade", "--min-btn", "15"};
  const Words change{"--edit", "Ibula", "starport=A"};
  json_of(sample);
  json_of(sample + change + Words{"--db", "unbroken.db"});
  const Words what_if = Words{"trade", "--run", "1", "--set", "search.mode=per-pair"} + change;
  ASSERT_EQ(
      run_until_signal(folder.path(), what_if, SIGKILL, "SELECT count(*) FROM span_rows").status,
      128 + SIGKILL);
  ASSERT_EQ(json_of({"runs"})[1]["state"], "interrupted");
  output_of({"runs", "delete", "1"});
  EXPECT_EQ(json_of({"trade", "--resume"})["run"], 2);
  EXPECT_TRUE(everything_in("starlane.db") == everything_in("unbroken.db"));
}

TEST_F(TradeCommand, ResumesAfterAFailedWrite) {
  trade({"--min-btn", "12", "--db", "unbroken.db"});
  fail_second_run({"--min-btn", "12"});
  EXPECT_EQ(json_of({"runs"})[1]["state"], "interrupted");
  EXPECT_EQ(json_of({"history"}).size(), json_of({"runs"})[0]["routes"]);
  EXPECT_EQ(trade({"--min-btn", "12", "--resume"})["run"], 2);
  EXPECT_TRUE(everything_in("starlane.db") == everything_in("unbroken.db"));
  EXPECT_TRUE(refused(run({"trade", "--resume"}), "no unfinished run"));
  EXPECT_TRUE(refused(run({"trade", "--resume", "--run", "2"}), "already finished"));
}

TEST_F(TradeCommand, SuggestsCommandsOnTheRunInHand) {
  fail_second_run({"--min-btn", "12"});
  trade();
  EXPECT_THAT(output_of({"trade", "--resume"}), HasSubstr("starlane report subsectors --run 2\n"));
  EXPECT_THAT(output_of({"history", busiest_port(), "--run", "1"}), HasSubstr(")' --run 1\n"));
}

TEST_F(TradeCommand, RefusesToResumeWithAnythingChanged) {
  fail_second_run({"--min-btn", "12"});
  const Words same{"trade", "sectors", "--resume", "--min-btn", "12"};
  EXPECT_TRUE(refused(run({"trade", "sectors", "--resume"}), "min_btn was 12 and is now 13"));
  EXPECT_TRUE(refused(run({"trade", "--resume", "--min-btn", "13"}), "rules have changed"));
  EXPECT_TRUE(refused(run(same + Words{"--close", busiest_port()}), "worlds to close"));
  std::vector<World> worlds = galaxy.worlds();
  worlds.pop_back();
  write_sectors({galaxy.sectors(), worlds});
  EXPECT_TRUE(refused(run(same), "galaxy has changed"));
  EXPECT_EQ(json_of({"trade", "--resume"})["worlds"], galaxy.worlds().size());
}

}  // namespace
}  // namespace starlane::testing
