#include <gmock/gmock.h>

#include <csignal>
#include <filesystem>
#include <string>
#include <vector>

#include "cli/signalled_run.hpp"
#include "cli/stored_runs.hpp"
#include "store/sqlite/database.hpp"
#include "store/tables/runs.hpp"

namespace starlane::testing {
namespace {

namespace fs = std::filesystem;

/// A campaign with something of each kind, whose changes are cut short at every write in turn.
class CampaignFaults : public StoredRunTest, public ::testing::WithParamInterface<Fault> {
 protected:
  CampaignFaults() {
    trade({"--min-btn", "18"});
    for (const auto& port : json_of({"report", "ports", "--limit", "2"}))
      ports.push_back(port["sector"].get<std::string>() + ' ' + port["hex"].get<std::string>());
    output_of({"note", ports[0], "An old note"});
    output_of({"secrets", "hide", ports[1]});
    fs::copy_file(file, saved);
  }

  /// All that the database has beside its runs and galaxies, once it is found sound.
  std::string kept() const {
    store::Connection database = store::open_database(file, store::Access::read);
    store::Statement check(database, "PRAGMA quick_check");
    EXPECT_TRUE(check.step() && check.text(0) == "ok");
    std::string rows;
    store::Statement table(
        database,
        "SELECT t.name, count(*) FROM sqlite_schema AS t, pragma_table_info(t.name) "
        "WHERE t.type = 'table' AND (t.name NOT LIKE '%rows' OR t.name = 'event_rows') GROUP BY 1");
    while (table.step()) {
      store::Statement row(database, "SELECT * FROM " + std::string(table.text(0)));
      while (row.step()) {
        for (int column = 0; column < table.small_integer(1); ++column)
          (rows += row.text(column)) += '|';
        rows += '\n';
      }
    }
    return rows;
  }

  void restore() const {
    for (const char* ending : {"-wal", "-shm"}) fs::remove(file.string() + ending);
    fs::copy_file(saved, file, fs::copy_options::overwrite_existing);
  }

  void expect_all_or_nothing(const Words& change) const {
    SCOPED_TRACE(change[0] + ' ' + change[1]);
    const std::string before = kept();
    output_of(change);
    const std::string after = kept();
    ASSERT_TRUE(before != after);
    int losses = 0;
    for (int write = 1;; ++write) {
      restore();
      const Outcome outcome = run_until_fault(folder.path(), change, GetParam(), write);
      const std::string now = kept();
      ASSERT_TRUE(now == after || now == before) << "write " << write;
      losses += now == before ? 1 : 0;
      if (outcome.status == 0) {
        EXPECT_TRUE(now == after) << "write " << write;
        break;
      }
      if (GetParam() == Fault::kill) {
        ASSERT_EQ(outcome.status, 128 + SIGKILL) << outcome.err;
      } else {
        ASSERT_TRUE(refused(outcome, "disk")) << "write " << write;
        EXPECT_TRUE(now == before) << "write " << write;
      }
    }
    EXPECT_GT(losses, 0);
    restore();
  }

  Words ports;
  fs::path file = folder / "starlane.db";
  fs::path saved = folder / "saved.db";
};

TEST_P(CampaignFaults, LeaveTheOldNotesAndSecretsOrTheNew) {
  expect_all_or_nothing({"note", ports[0], std::string(15'000, 'n')});
  expect_all_or_nothing(
      {"secrets", "unexplored", "--area", galaxy.sectors().front().name + " sector"});
  expect_all_or_nothing({"runs", "private", "1"});
  expect_all_or_nothing({"secrets", "view", "known", "--format", "json"});
}

TEST_P(CampaignFaults, LeaveTheOldTimelineOrTheNew) {
  const std::string event = "[[events]]\ndate = '010-1106'\nclose = ['" + ports[0] +
                            "']\ntitle = '" + std::string(3'000, 't') + "'\n";
  folder.write("war.toml", event + event + event);
  output_of({"timeline", "add", "--title", "An old event"});
  fs::copy_file(file, saved, fs::copy_options::overwrite_existing);
  expect_all_or_nothing({"timeline", "load", "war.toml", "--replace"});
  expect_all_or_nothing({"campaign", "set", "--today", "020-1106", "--party", ports[0]});
}

TEST_P(CampaignFaults, NeverLeaveAPrivateRunWithoutItsMark) {
  const Words change{"trade", "--run", "1", "--close", ports[0], "--private", "--threads", "1"};
  int unfinished = 0;
  for (int write = 1; run_until_fault(folder.path(), change, GetParam(), write).status != 0;
       write += 3) {
    {
      store::Connection database = store::open_database(file, store::Access::read);
      const std::vector<store::RunInfo> runs = store::list_runs(database);
      EXPECT_EQ(runs.back().plan.is_private, runs.size() == 2) << "write " << write;
      unfinished += runs.back().finished ? 0 : 1;
    }
    restore();
  }
  EXPECT_GT(unfinished, 0);
}

INSTANTIATE_TEST_SUITE_P(Of, CampaignFaults, ::testing::Values(Fault::kill, Fault::full_disk),
                         [](const auto& each) {
                           return each.param == Fault::kill ? "AKill" : "AFullDisk";
                         });

}  // namespace
}  // namespace starlane::testing
