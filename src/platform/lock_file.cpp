#include "platform/lock_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cassert>
#include <cerrno>
#include <map>
#include <mutex>
#include <set>
#include <system_error>
#include <utility>

namespace starlane::platform {
namespace {

/// POSIX record locks work everywhere, but belong to a process: they keep none of its threads out,
/// and all lapse when it closes any descriptor of the file. So a process keeps track of the files
/// that it holds, and never opens one of them again.
struct HeldFiles {
  std::mutex mutex;
  std::map<int, std::set<std::int64_t>> posted;  ///< By descriptor.

  /// Null if this process does not hold `file`.
  const std::set<std::int64_t>* find(const std::filesystem::path& file) const {
    struct stat wanted{};
    if (::stat(file.c_str(), &wanted) != 0) return nullptr;
    for (const auto& [descriptor, numbers] : posted) {
      struct stat held{};
      if (::fstat(descriptor, &held) != 0) continue;
      if (held.st_dev == wanted.st_dev && held.st_ino == wanted.st_ino) return &numbers;
    }
    return nullptr;
  }
};

HeldFiles& held_files() {
  static HeldFiles files;
  return files;
}

/// Byte 0 stands for the file, and byte N for the posted number N.
struct flock lock_on(std::int64_t byte) {
  struct flock lock{};  // The order of its members varies between systems.
  lock.l_type = F_WRLCK;
  lock.l_whence = SEEK_SET;
  lock.l_start = static_cast<off_t>(byte);
  lock.l_len = 1;
  return lock;
}

bool try_to_lock(int descriptor, std::int64_t byte) {
  struct flock lock = lock_on(byte);
  return ::fcntl(descriptor, F_SETLK, &lock) == 0;
}

bool is_deleted(int descriptor) {
  struct stat status{};
  return ::fstat(descriptor, &status) == 0 && status.st_nlink == 0;
}

}  // namespace

std::unique_ptr<LockFile> LockFile::try_to_take(const std::filesystem::path& file) {
  const std::scoped_lock guard(held_files().mutex);
  if (held_files().find(file) != nullptr) return nullptr;
  const int descriptor = ::open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  if (descriptor < 0) throw std::system_error(errno, std::generic_category());
  const int failure = try_to_lock(descriptor, 0) ? 0 : errno;
  // A file that its last holder deleted after we opened it no longer keeps anyone out.
  if (failure == 0 && !is_deleted(descriptor)) {
    held_files().posted.try_emplace(descriptor);
    return std::unique_ptr<LockFile>(new LockFile(file, descriptor));
  }
  ::close(descriptor);
  if (failure == 0 || failure == EAGAIN || failure == EACCES) return nullptr;
  throw std::system_error(failure, std::generic_category());
}

LockFile::LockFile(std::filesystem::path file, int descriptor)
    : file_(std::move(file)), descriptor_(descriptor) {}

LockFile::~LockFile() {
  const std::scoped_lock guard(held_files().mutex);
  held_files().posted.erase(descriptor_);
  ::unlink(file_.c_str());
  ::close(descriptor_);
}

void LockFile::post(std::int64_t number) const {
  assert(number > 0);
  const std::scoped_lock guard(held_files().mutex);
  held_files().posted[descriptor_].insert(number);
  try_to_lock(descriptor_, number);
}

bool LockFile::is_posted(const std::filesystem::path& file, std::int64_t number) {
  const std::scoped_lock guard(held_files().mutex);
  if (const auto* numbers = held_files().find(file)) return numbers->contains(number);
  const int descriptor = ::open(file.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return false;
  struct flock lock = lock_on(number);
  const bool posted = ::fcntl(descriptor, F_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
  ::close(descriptor);
  return posted;
}

}  // namespace starlane::platform
