#pragma once

#include <filesystem>

#include "store/sqlite/migrations.hpp"
#include "store/sqlite/sql.hpp"

namespace starlane::store {

enum class Access {
  read,    ///< Sees the database as it was when opened. Works on read-only files and folders.
  update,  ///< Changes a database that exists.
  create,  ///< Like `update`, but makes the database if there is none.
};

/// The database's own file, behind any symbolic links; its log and its lock lie beside that.
/// Throws `Error` if the file system rules out `access`.
std::filesystem::path locate_database(const std::filesystem::path& file, Access access);

/// Opens a database in the newest schema, upgrading an older one. Throws `Error`, and changes
/// nothing, if the file is missing, unusable, foreign or from a newer version.
Connection open_database(const std::filesystem::path& file, Access access,
                         Migrations migrations = migration_files());

}  // namespace starlane::store
