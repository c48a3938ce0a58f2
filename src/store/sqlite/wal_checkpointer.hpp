#pragma once

#include <filesystem>
#include <optional>

#include "base/job_queue.hpp"
#include "store/sqlite/sql.hpp"

namespace starlane::store {

/// Checkpoints a database, which copies its write-ahead log into its file, on a thread and a
/// connection of its own. That is mostly waiting for the disk, and the writer can go on meanwhile.
///
/// The writer must never touch the log during a checkpoint. A transaction's first write to the log
/// restarts it if all of it is checkpointed, and in SQLite up to 3.51.2 a checkpoint that runs at
/// that moment can mark the new frames as copied, which corrupts the file (the "WAL-reset bug").
/// So the writer's cache never spills, and `commit` waits. Other Starlanes neither write nor
/// checkpoint meanwhile, as they lack the `WriterLock`.
///
/// The log restarts only if all of it is checkpointed between two transactions, and a busy writer
/// leaves no such gap. So once the log is long, the writer checkpoints its last commit itself.
class WalCheckpointer {
 public:
  static constexpr int long_log_bytes = 7 << 20;

  /// `writer` has `file` open, and is in no transaction.
  WalCheckpointer(std::filesystem::path file, Connection& writer);

  /// The writer's only way to commit.
  void commit(Transaction& transaction);
  /// Call it after a commit, on the writer's thread.
  void checkpoint_soon();

 private:
  void checkpoint();

  std::filesystem::path file_;
  bool waits_for_disk_;  ///< As the writer does.
  std::optional<Connection> connection_;
  JobQueue queue_{true};  ///< Last, so that its thread ends before what it uses goes away.
};

}  // namespace starlane::store
