#include "store/sqlite/scratch_file.hpp"

#include <fmt/core.h>
#include <sqlite3.h>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <new>
#include <span>
#include <vector>

namespace starlane::store {

/// A multiple of every page size, so that no page lies partly in memory.
constexpr std::int64_t scratch_bytes_in_memory = 4 << 20;

/// The bytes of a scratch database. Any thread may call it; the results are SQLite's codes.
class ScratchBytes {
 public:
  explicit ScratchBytes(sqlite3_vfs& system)
      : system_(system), tail_room_((system.szOsFile / sizeof(std::max_align_t)) + 1) {
    head_.reserve(scratch_bytes_in_memory);  // So that writing never allocates, and cannot throw.
  }
  ScratchBytes(const ScratchBytes&) = delete;
  ScratchBytes& operator=(const ScratchBytes&) = delete;
  ~ScratchBytes() {
    if (tail_ != nullptr) tail_->pMethods->xClose(tail_);
  }

  int read(std::span<char> into, std::int64_t offset) {
    const std::scoped_lock lock(mutex_);
    if (offset >= scratch_bytes_in_memory && tail_ != nullptr) {
      return tail_->pMethods->xRead(tail_, into.data(), static_cast<int>(into.size()),
                                    offset - scratch_bytes_in_memory);
    }
    const std::int64_t start = std::min<std::int64_t>(offset, std::ssize(head_));
    const std::int64_t there = std::min<std::int64_t>(std::ssize(into), std::ssize(head_) - start);
    std::fill(std::copy_n(head_.begin() + start, there, into.begin()), into.end(), '\0');
    return there == std::ssize(into) ? SQLITE_OK : SQLITE_IOERR_SHORT_READ;
  }

  int write(std::span<const char> bytes, std::int64_t offset) {
    const std::scoped_lock lock(mutex_);
    const std::int64_t end = offset + std::ssize(bytes);
    size_ = std::max(size_, end);
    if (offset < scratch_bytes_in_memory) {
      assert(end <= scratch_bytes_in_memory);
      if (end > std::ssize(head_)) head_.resize(end);
      std::ranges::copy(bytes, head_.begin() + offset);
      return SQLITE_OK;
    }
    if (const int code = open_tail(); code != SQLITE_OK) return code;
    return tail_->pMethods->xWrite(tail_, bytes.data(), static_cast<int>(bytes.size()),
                                   offset - scratch_bytes_in_memory);
  }

  std::int64_t size() const {
    const std::scoped_lock lock(mutex_);
    return size_;
  }

  void truncate(std::int64_t size) {
    const std::scoped_lock lock(mutex_);
    size_ = size;
  }

 private:
  int open_tail() {
    if (tail_ != nullptr) return SQLITE_OK;
    constexpr int flags = SQLITE_OPEN_TEMP_DB | SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE |
                          SQLITE_OPEN_EXCLUSIVE | SQLITE_OPEN_DELETEONCLOSE;
    auto* file = reinterpret_cast<sqlite3_file*>(tail_room_.data());
    const int code = system_.xOpen(&system_, nullptr, file, flags, nullptr);
    if (code == SQLITE_OK) tail_ = file;
    return code;
  }

  sqlite3_vfs& system_;
  mutable std::mutex mutex_;
  std::int64_t size_ = 0;
  std::vector<char> head_;
  std::vector<std::max_align_t> tail_room_;  ///< For the system's file object.
  sqlite3_file* tail_ = nullptr;
};

namespace {

/// What one connection has open.
struct ScratchHandle {
  sqlite3_file file;  ///< First, so that SQLite's pointer to it points to this object.
  ScratchBytes* bytes;
};

ScratchBytes& bytes_behind(sqlite3_file* file) {
  return *reinterpret_cast<ScratchHandle*>(file)->bytes;
}

constexpr sqlite3_io_methods scratch_methods{
    .iVersion = 1,
    .xClose = [](sqlite3_file*) { return SQLITE_OK; },
    .xRead =
        [](sqlite3_file* file, void* buffer, int amount, sqlite3_int64 offset) {
          return bytes_behind(file).read(
              {static_cast<char*>(buffer), static_cast<std::size_t>(amount)}, offset);
        },
    .xWrite =
        [](sqlite3_file* file, const void* buffer, int amount, sqlite3_int64 offset) {
          return bytes_behind(file).write(
              {static_cast<const char*>(buffer), static_cast<std::size_t>(amount)}, offset);
        },
    .xTruncate =
        [](sqlite3_file* file, sqlite3_int64 size) {
          bytes_behind(file).truncate(size);
          return SQLITE_OK;
        },
    .xSync = [](sqlite3_file*, int) { return SQLITE_OK; },
    .xFileSize =
        [](sqlite3_file* file, sqlite3_int64* size) {
          *size = bytes_behind(file).size();
          return SQLITE_OK;
        },
    .xLock = [](sqlite3_file*, int) { return SQLITE_OK; },
    .xUnlock = [](sqlite3_file*, int) { return SQLITE_OK; },
    .xCheckReservedLock =
        [](sqlite3_file*, int* is_reserved) {
          *is_reserved = 0;
          return SQLITE_OK;
        },
    .xFileControl = [](sqlite3_file*, int, void*) { return SQLITE_NOTFOUND; },
    .xSectorSize = [](sqlite3_file*) { return 0; },
    .xDeviceCharacteristics = [](sqlite3_file*) { return 0; }};

}  // namespace

/// A file system for SQLite in which the one database is ours, and no file has a name.
class ScratchFile::Vfs {
 public:
  Vfs()
      : system_(*sqlite3_vfs_find(nullptr)),
        name_(fmt::format("starlane-scratch-{}", static_cast<const void*>(this))),
        vfs_(system_),
        bytes_(system_) {
    vfs_.zName = name_.c_str();
    vfs_.pAppData = this;
    vfs_.szOsFile = std::max<int>(vfs_.szOsFile, sizeof(ScratchHandle));
    vfs_.xOpen = open;
    vfs_.xDelete = [](sqlite3_vfs*, const char*, int) { return SQLITE_OK; };
    vfs_.xAccess = [](sqlite3_vfs*, const char*, int, int* exists) {
      *exists = 0;
      return SQLITE_OK;
    };
    vfs_.xFullPathname = [](sqlite3_vfs*, const char* name, int room, char* full) {
      sqlite3_snprintf(room, full, "%s", name);
      return SQLITE_OK;
    };
    sqlite3_vfs_register(&vfs_, 0);
  }
  Vfs(const Vfs&) = delete;
  Vfs& operator=(const Vfs&) = delete;
  ~Vfs() { sqlite3_vfs_unregister(&vfs_); }

  const std::string& name() const { return name_; }

 private:
  static int open(sqlite3_vfs* vfs, const char* name, sqlite3_file* file, int flags, int* granted) {
    Vfs& self = *static_cast<Vfs*>(vfs->pAppData);
    if (name == nullptr) return self.system_.xOpen(&self.system_, name, file, flags, granted);
    if ((flags & SQLITE_OPEN_MAIN_DB) == 0) return SQLITE_CANTOPEN;  // Journals are in memory.
    new (file) ScratchHandle{{&scratch_methods}, &self.bytes_};
    if (granted != nullptr) *granted = flags;
    return SQLITE_OK;
  }

  sqlite3_vfs& system_;
  std::string name_;
  sqlite3_vfs vfs_;
  ScratchBytes bytes_;
};

ScratchFile::ScratchFile() : vfs_(std::make_unique<Vfs>()) {}

ScratchFile::~ScratchFile() = default;

std::string ScratchFile::uri() const { return "file:scratch?vfs=" + vfs_->name(); }

}  // namespace starlane::store
