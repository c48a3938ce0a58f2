#include "store/sqlite/wal_checkpointer.hpp"

#include <gtest/gtest.h>

#include <filesystem>

#include "store/sqlite/database.hpp"
#include "store/stored_runs.hpp"

namespace starlane::store {
namespace {

namespace fs = std::filesystem;

class Folding : public testing::DatabaseTest {
 protected:
  static constexpr std::uintmax_t megabyte = 1 << 20;

  void add_megabyte() {
    writer.execute("INSERT INTO preparations VALUES (0, random(), zeroblob(1 << 20))");
  }

  Connection writer = open_database(file, Access::create);
};

TEST_F(Folding, MovesCommittedRowsIntoTheFileDuringTheNextTransaction) {
  WalCheckpointer log(file, writer);
  add_megabyte();
  ASSERT_LT(fs::file_size(file), megabyte);
  const Transaction next(writer);
  log.fold_soon();
  log.wait();
  EXPECT_GT(fs::file_size(file), megabyte);
}

TEST_F(Folding, KeepsTheLogShortForAWriterThatNeverPauses) {
  WalCheckpointer log(file, writer);
  for (int commit = 0; commit < 20; ++commit) {
    Transaction transaction(writer);
    log.fold_soon();
    add_megabyte();
    log.wait();
    transaction.commit();
  }
  EXPECT_LT(fs::file_size(file.string() + "-wal"),
            WalCheckpointer::long_log_bytes + (2 * megabyte));
}

TEST_F(Folding, LeavesTheRowsInTheLogIfItFails) {
  WalCheckpointer log(file.string() + ".gone", writer);
  add_megabyte();
  log.fold_soon();
  EXPECT_NO_THROW(log.wait());
  EXPECT_EQ(open_database(file, Access::read).integer("SELECT count(*) FROM preparations"), 1);
}

}  // namespace
}  // namespace starlane::store
