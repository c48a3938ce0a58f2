#include "store/sqlite/writer_lock.hpp"

#include <fmt/core.h>

#include <thread>

#include "base/remedy.hpp"

namespace starlane::store {

WriterLock::WriterLock(const std::filesystem::path& database, Access access, const LockWait& wait) {
  const Location location(database, access);
  file_ = location.try_to_lock();
  if (!file_ && wait.longest.count() > 0 && wait.on_waiting) wait.on_waiting();
  for (const auto deadline = std::chrono::steady_clock::now() + wait.longest;
       !file_ && std::chrono::steady_clock::now() < deadline;) {
    wait.cancellation.check();
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    file_ = location.try_to_lock();
  }
  if (file_) return;
  throw RemediableError(
      ErrorKind::busy,
      fmt::format(
          "another Starlane is writing the database {}; try again when it is done, or raise "
          "store.wait_seconds",
          database.string()),
      {.action = Remedy::Action::change_setting, .setting = "store.wait_seconds"});
}

bool WriterLock::is_being_written(const std::filesystem::path& database, RunId run) {
  return platform::LockFile::is_posted(Location(database, Access::read).lock_file(), run.value);
}

}  // namespace starlane::store
