// Linked into a copy of the program. At the write of SQLite's whose number is STARLANE_FAULT_AT,
// half the bytes reach the file. Then the program is killed or, if STARLANE_FAULT is "full", the
// disk has no more room.
#include <sqlite3.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <string>
#include <string_view>

namespace starlane::testing {
namespace {

ssize_t faulty_write(int file, const void* bytes, std::size_t count, off_t offset) {
  static std::atomic<int> writes_left = std::stoi(std::getenv("STARLANE_FAULT_AT"));
  const int left = --writes_left;
  if (left > 0) return ::pwrite(file, bytes, count, offset);
  if (left < 0) {
    errno = ENOSPC;
    return -1;
  }
  const ssize_t written = ::pwrite(file, bytes, (count + 1) / 2, offset);
  const char* const fault = std::getenv("STARLANE_FAULT");
  if (fault == nullptr || std::string_view(fault) != "full") std::raise(SIGKILL);
  return written;
}

bool replace_writes() {
  if (std::getenv("STARLANE_FAULT_AT") == nullptr) return false;
  sqlite3_vfs* const files = sqlite3_vfs_find("unix");
  for (const char* name : {"pwrite", "pwrite64"})
    files->xSetSystemCall(files, name, reinterpret_cast<sqlite3_syscall_ptr>(faulty_write));
  return true;
}

[[maybe_unused]] const bool replaced = replace_writes();

}  // namespace
}  // namespace starlane::testing
