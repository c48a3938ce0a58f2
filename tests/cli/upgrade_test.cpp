#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdint>
#include <filesystem>
#include <string>
#include <system_error>
#include <thread>
#include <vector>

#include "cli/stored_runs.hpp"
#include "store/sqlite/database.hpp"

namespace starlane::testing {
namespace {

/// Has a database of schema version 1, whose run 1 is finished and whose run 2 is interrupted.
class Upgrade : public StoredRunTest {
 protected:
  Upgrade() {
    std::filesystem::copy_file(source_dir() / "tests/store/fixtures/schema-1-interrupted.db", file);
  }

  std::string rows_of_run(const std::string& id) const {
    const Words which{"--run", id, "--format", "csv"};
    return output_of(Words{"history", "--stops"} + which) +
           output_of(Words{"report", "worlds"} + which) +
           output_of(Words{"report", "links"} + which);
  }

  void expect_whole_and_resumable() const {
    const auto runs = json_of({"runs"});
    ASSERT_EQ(runs.size(), 2);
    EXPECT_EQ(runs[1]["state"], "interrupted");
    EXPECT_EQ(runs[1]["routes"], 5135);
    EXPECT_EQ(json_of({"trade", "--resume"})["routes"], 5684);
    // Neither has a whole pair log, so each copy is a fresh run.
    for (const std::string id : {"1", "2"}) {
      const auto copy = json_of({"trade", "--run", id});
      EXPECT_EQ(copy["search"]["taken_over"], 0);
      EXPECT_TRUE(rows_of_run(id) == rows_of_run(copy["run"].dump())) << "run " << id;
    }
    output_of({"runs", "check"});
  }

  std::uintmax_t bytes_in_log() const {
    std::error_code missing;
    const std::uintmax_t bytes = std::filesystem::file_size(file.string() + "-wal", missing);
    return missing ? 0 : bytes;
  }

  std::filesystem::path file = folder / "starlane.db";
};

TEST_F(Upgrade, KeepsAFinishedRunWholeAndResumesAnInterruptedOne) { expect_whole_and_resumable(); }

TEST_F(Upgrade, LosesNothingToAKillInMidMigration) {
  // After the real migrations comes one that puts their changes on the disk, and never ends.
  std::vector<EmbeddedFile> stalling(store::migration_files().begin(),
                                     store::migration_files().end());
  stalling.push_back({"stall.sql",
                      "PRAGMA cache_size = 1; DELETE FROM route_rows;"
                      "CREATE TABLE ballast AS SELECT zeroblob(4000000);"
                      "WITH RECURSIVE ever(n) AS (SELECT 1 UNION ALL SELECT n FROM ever) "
                      "SELECT count(*) FROM ever"});
  const pid_t child = ::fork();
  ASSERT_GE(child, 0);
  if (child == 0) {
    try {
      store::open_database(file, store::Access::update, stalling);
    } catch (const Error&) {
      ::_exit(1);
    }
    ::_exit(0);
  }
  constexpr std::uintmax_t spilt = 3'000'000;
  for (int wait = 0; wait < 20'000 && bytes_in_log() < spilt; ++wait) {
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  ::kill(child, SIGKILL);
  int status = 0;
  ::waitpid(child, &status, 0);
  ASSERT_TRUE(WIFSIGNALED(status));
  ASSERT_GE(bytes_in_log(), spilt);
  expect_whole_and_resumable();
}

}  // namespace
}  // namespace starlane::testing
