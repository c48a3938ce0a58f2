#include "store/sqlite/wal_checkpointer.hpp"

#include <gtest/gtest.h>

#include <filesystem>

#include "store/sqlite/database.hpp"
#include "store/stored_runs.hpp"

namespace starlane::store {
namespace {

namespace fs = std::filesystem;

class Checkpointing : public testing::DatabaseTest {
 protected:
  static constexpr std::uintmax_t megabyte = 1 << 20;

  void add_megabyte() {
    writer.execute("INSERT INTO preparations VALUES (0, random(), zeroblob(1 << 20))");
  }

  Connection writer = open_database(file, Access::create);
};

TEST_F(Checkpointing, MovesCommittedRowsIntoTheFileDuringTheNextTransaction) {
  WalCheckpointer log(file, writer);
  add_megabyte();
  ASSERT_LT(fs::file_size(file), megabyte);
  Transaction next(writer);
  log.checkpoint_soon();
  log.commit(next);
  EXPECT_GT(fs::file_size(file), megabyte);
}

TEST_F(Checkpointing, KeepsTheLogShortForAWriterThatNeverPauses) {
  WalCheckpointer log(file, writer);
  for (int commit = 0; commit < 20; ++commit) {
    Transaction transaction(writer);
    log.checkpoint_soon();
    add_megabyte();
    log.commit(transaction);
  }
  EXPECT_LT(fs::file_size(file.string() + "-wal"),
            WalCheckpointer::long_log_bytes + (2 * megabyte));
}

TEST_F(Checkpointing, KeepsTheWriterFromTheLogUntilItCommits) {
  WalCheckpointer log(file, writer);
  const fs::path log_file = file.string() + "-wal";
  const std::uintmax_t before = fs::file_size(log_file);
  Transaction transaction(writer);
  for (int count = 0; count < 10; ++count) add_megabyte();  // More than its cache holds.
  EXPECT_EQ(fs::file_size(log_file), before);
  log.commit(transaction);
  EXPECT_GT(fs::file_size(log_file), 10 * megabyte);
}

TEST_F(Checkpointing, LeavesTheRowsInTheLogIfItFails) {
  WalCheckpointer log(file.string() + ".gone", writer);
  add_megabyte();
  log.checkpoint_soon();
  Transaction next(writer);
  EXPECT_NO_THROW(log.commit(next));
  EXPECT_EQ(open_database(file, Access::read).integer("SELECT count(*) FROM preparations"), 1);
}

}  // namespace
}  // namespace starlane::store
