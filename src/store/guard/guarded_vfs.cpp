#include "store/guard/guarded_vfs.hpp"

#include <fmt/core.h>
#include <sqlite3.h>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <new>

#include "store/guard/page_check.hpp"

namespace starlane::store {
namespace {

/// Follows the system's own file object in memory. That object calls `methods`, which are the
/// system's but for reading.
struct FileGuard {
  sqlite3_io_methods methods;  ///< First, so that a file's `pMethods` points to its guard.
  const sqlite3_io_methods* system_methods;
  bool holds_pages;      ///< It is the database, not its log.
  const char* database;  ///< Its name, if no lock protects it.
  std::int64_t written;
};

int guarded_read(sqlite3_file* file, void* buffer, int amount, sqlite3_int64 offset) noexcept {
  const auto& guard = *reinterpret_cast<const FileGuard*>(file->pMethods);
  const int code = guard.system_methods->xRead(file, buffer, amount, offset);
  // The time is read after the bytes, and a writer sets it before them.
  if (guard.database != nullptr && time_written(guard.database) != guard.written) {
    return SQLITE_IOERR_VNODE;
  }
  // SQLite reads whole pages, or a few bytes of the file's header. A short read ends in zeros.
  const auto bytes = static_cast<std::size_t>(amount);
  const bool is_page = guard.holds_pages && bytes % disk_sector_bytes == 0 && offset % amount == 0;
  if (is_page && (code == SQLITE_OK || code == SQLITE_IOERR_SHORT_READ) &&
      is_damaged_page({static_cast<const char*>(buffer), bytes}, (offset / amount) + 1)) {
    return SQLITE_CORRUPT;
  }
  return code;
}

/// A copy of one of the system's layers that puts a guard on each database and log that it opens.
class GuardedVfs {
 public:
  GuardedVfs(const char* name, const char* system_name) : system_(sqlite3_vfs_find(system_name)) {
    assert(system_ != nullptr && system_->szOsFile % alignof(FileGuard) == 0);
    vfs_ = *system_;
    vfs_.zName = name;
    vfs_.szOsFile += sizeof(FileGuard);
    vfs_.xOpen = open;
    sqlite3_vfs_register(&vfs_, 0);
  }

  const char* name() const { return vfs_.zName; }

 private:
  static int open(sqlite3_vfs* vfs, const char* name, sqlite3_file* file, int flags, int* granted) {
    sqlite3_vfs* system = reinterpret_cast<GuardedVfs*>(vfs)->system_;
    const int code = system->xOpen(system, name, file, flags, granted);
    if (code != SQLITE_OK || (flags & (SQLITE_OPEN_MAIN_DB | SQLITE_OPEN_WAL)) == 0) return code;

    const bool unlocked = sqlite3_uri_parameter(name, "written") != nullptr;
    auto* guard = new (reinterpret_cast<char*>(file) + system->szOsFile)
        FileGuard{.methods = *file->pMethods,
                  .system_methods = file->pMethods,
                  .holds_pages = (flags & SQLITE_OPEN_MAIN_DB) != 0,
                  .database = unlocked ? sqlite3_filename_database(name) : nullptr,
                  .written = sqlite3_uri_int64(name, "written", 0)};
    // Version 3 adds memory mapping, which would bypass the guard.
    guard->methods.iVersion = std::min(guard->methods.iVersion, 2);
    guard->methods.xRead = guarded_read;
    file->pMethods = &guard->methods;
    return SQLITE_OK;
  }

  sqlite3_vfs vfs_{};  ///< First, so that SQLite's pointer to it points to this object.
  sqlite3_vfs* system_;
};

struct GuardedLayers {
  /// Counting memory takes a lock for each allocation. It can only be turned off before SQLite's
  /// first use, which is here.
  int uncounted = sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
  GuardedVfs with_locks{"starlane", nullptr};
  GuardedVfs without_locks{"starlane-none", "unix-none"};
};

const GuardedLayers& guarded_layers() {
  static GuardedLayers layers;  // Not const: SQLite links them into its list.
  return layers;
}

}  // namespace

std::string guarded_vfs() { return fmt::format("vfs={}", guarded_layers().with_locks.name()); }

std::string guarded_vfs_without_locks(const FileState& state) {
  return fmt::format("vfs={}&written={}", guarded_layers().without_locks.name(), state.written);
}

}  // namespace starlane::store
