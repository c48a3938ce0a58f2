#include "store/sqlite/writer_lock.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <thread>

#include "starlane/base/error.hpp"

namespace starlane::store {
namespace {

std::filesystem::path lock_file_of(const std::filesystem::path& database, Access access) {
  return locate_database(database, access) += "-lock";
}

/// Byte 0 stands for the database, and byte N for run N.
struct flock lock_on(off_t byte) {
  return {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = byte, .l_len = 1};
}

bool try_to_lock(int descriptor, off_t byte) {
  struct flock lock = lock_on(byte);
  return ::fcntl(descriptor, F_OFD_SETLK, &lock) == 0;
}

bool is_deleted(int descriptor) {
  struct stat status{};
  return ::fstat(descriptor, &status) == 0 && status.st_nlink == 0;
}

}  // namespace

WriterLock::WriterLock(const std::filesystem::path& database, Access access,
                       const Patience& patience)
    : file_(lock_file_of(database, access)) {
  if (try_to_take()) return;
  if (patience.wait.count() > 0 && patience.on_waiting) patience.on_waiting();
  for (const auto deadline = std::chrono::steady_clock::now() + patience.wait;
       std::chrono::steady_clock::now() < deadline;) {
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    if (try_to_take()) return;
  }
  throw Error(fmt::format(
      "another Starlane is writing the database {}; try again when it is done, or raise "
      "store.wait_seconds",
      database.string()));
}

bool WriterLock::try_to_take() {
  descriptor_ = ::open(file_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  const bool locked = descriptor_ >= 0 && try_to_lock(descriptor_, 0);
  const int failure = locked ? 0 : errno;
  // A file that its last holder deleted after we opened it no longer keeps anyone out.
  if (locked && !is_deleted(descriptor_)) return true;
  if (descriptor_ >= 0) ::close(descriptor_);
  if (locked || failure == EAGAIN) return false;
  throw Error(
      fmt::format("cannot lock {}: {}", file_.string(), std::generic_category().message(failure)));
}

WriterLock::~WriterLock() {
  ::unlink(file_.c_str());
  ::close(descriptor_);
}

void WriterLock::announce(RunId run) const { try_to_lock(descriptor_, run.value); }

bool WriterLock::is_being_written(const std::filesystem::path& database, RunId run) {
  const int descriptor = ::open(lock_file_of(database, Access::read).c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return false;
  struct flock lock = lock_on(run.value);
  const bool held = ::fcntl(descriptor, F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
  ::close(descriptor);
  return held;
}

}  // namespace starlane::store
