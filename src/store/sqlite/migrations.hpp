#pragma once

#include <span>

#include "base/embedded_file.hpp"
#include "store/sqlite/sql.hpp"

namespace starlane::store {

/// SQL scripts in order. A database of schema version N has had the first N applied.
using Migrations = std::span<const EmbeddedFile>;

/// The files of migrations/.
Migrations migration_files();

/// 0 for an empty database. Throws `Error` for one of another program, or of a newer Starlane.
int schema_version(Connection& connection, Migrations known);

/// Applies all the migrations that the database lacks or, if one fails, none.
void migrate(Connection& connection, Migrations known);

}  // namespace starlane::store
