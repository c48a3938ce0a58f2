#pragma once

#include <filesystem>
#include <optional>

#include "base/job_queue.hpp"
#include "store/sqlite/sql.hpp"

namespace starlane::store {

/// Folds a database's write-ahead log into its file, on a thread and a connection of its own.
/// Folding is mostly waiting for the disk, and the writer can go on meanwhile.
///
/// A log starts over only if all of it is folded between two transactions, and a busy writer leaves
/// no such gap. So once the log is long, the writer folds its last commit itself.
class WalCheckpointer {
 public:
  static constexpr int long_log_bytes = 7 << 20;

  /// `writer` has `file` open.
  WalCheckpointer(std::filesystem::path file, Connection& writer);

  /// Call it after a commit.
  void fold_soon();
  /// Call it before a commit, or a slow disk would never leave the writer its turn.
  void wait() { queue_.drain(); }

 private:
  void fold();

  std::filesystem::path file_;
  std::optional<Connection> connection_;
  JobQueue queue_{true};  ///< Last, so that its thread ends before what it uses goes away.
};

}  // namespace starlane::store
