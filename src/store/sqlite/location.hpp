#pragma once

#include <filesystem>
#include <memory>

#include "platform/lock_file.hpp"

namespace starlane::store {

enum class Access {
  read,    ///< Sees the database as it was when opened. Works on read-only files and folders.
  update,  ///< Changes a database that exists.
  create,  ///< Like `update`, but makes the database if there is none.
};

/// Where a database lies. Its log and its lock lie beside it.
struct Location {
  /// Throws `Error` if the file system rules out `access`.
  Location(const std::filesystem::path& name, Access access);

  std::filesystem::path lock_file() const { return file.string() + "-lock"; }
  /// Null if another writer has the lock.
  std::unique_ptr<platform::LockFile> try_to_lock() const;

  std::filesystem::path file;  ///< Behind any symbolic links.
  bool writable = false;
};

}  // namespace starlane::store
