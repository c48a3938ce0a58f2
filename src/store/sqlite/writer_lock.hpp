#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <memory>

#include "store/sqlite/database.hpp"
#include "store/tables/keys.hpp"

namespace starlane::store {

struct LockWait {
  std::chrono::seconds longest{0};
  std::function<void()> on_waiting;  ///< Called once, if the wait begins. May be empty.
  Cancellation cancellation;
};

/// The sole right to change a database. SQLite's own lock lapses at every commit, so it
/// cannot keep a run that is being written from being resumed or deleted.
///
/// This is a lock on the file NAME-lock, which the system releases however the process ends.
class WriterLock {
 public:
  /// Throws `Error` if another writer outlasts the wait, or that is cancelled.
  WriterLock(const std::filesystem::path& database, Access access, const LockWait& wait);
  /// For a scratch database, which has no other writer to keep out.
  WriterLock() = default;

  /// Lets others see that `run` is being written, for as long as the lock is held.
  void announce(RunId run) const {
    if (file_) file_->post(run.value);
  }
  static bool is_being_written(const std::filesystem::path& database, RunId run);

 private:
  std::unique_ptr<platform::LockFile> file_;
};

/// A database that only we change.
struct LockedDatabase {
  LockedDatabase(const std::filesystem::path& name, Access access, const LockWait& wait = {})
      : file(name),
        lock(name, access, wait),
        connection(open_database(name, access)),
        is_unflushed(!connection.waits_for_disk()) {}
  /// Its first run gets the number `run`.
  explicit LockedDatabase(const SharedScratchFile& scratch, RunId run = first_scratch_run)
      : holds_a_trial(is_scratch(run)), connection(create_scratch_database(scratch, run)) {}
  /// SQLite checkpoints on closing only if no reader has the file open, and one may for hours.
  ~LockedDatabase() {
    connection.checkpoint();
    if (is_unflushed) connection.flush_file();
  }

  std::filesystem::path file;  ///< Empty for a scratch database.
  bool holds_a_trial = false;
  WriterLock lock;
  Connection connection;
  bool is_unflushed = false;  ///< The file is new, and its writer does not wait for the disk.
};

}  // namespace starlane::store
