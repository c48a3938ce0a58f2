#pragma once

#include <cstdint>
#include <filesystem>

namespace starlane::store {

/// What shows, without any lock, whether a database has been written: a commit lengthens its
/// write-ahead log, and a checkpoint gives the file itself a new time before any new byte.
struct FileState {
  /// Waits, if the file was written so lately that another write could leave it the same time.
  static FileState settled(const std::filesystem::path& file);

  bool has_changed() const;

  std::filesystem::path file;
  std::int64_t written = 0;      ///< See `time_written`.
  std::uintmax_t log_bytes = 0;  ///< 0 if there is no log.
};

/// In nanoseconds of the file clock; 0 if the file is gone.
std::int64_t time_written(const std::filesystem::path& file);

}  // namespace starlane::store
