#include "store/sqlite/migrations.hpp"

#include <fmt/core.h>

#include <string>

#include "starlane/base/error.hpp"

namespace starlane::store {
namespace {

constexpr std::int64_t starlane_application_id = 0x53744c6e;  // "StLn"

}  // namespace

int schema_version(Connection& connection, Migrations known) {
  Statement header(connection,
                   "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) "
                   "FROM pragma_application_id, pragma_user_version");
  header.step();
  const int version = header.small_integer(1);
  if (header.integer(0) == 0 && version == 0 && header.integer(2) == 0) return 0;
  if (header.integer(0) != starlane_application_id || version < 1) {
    throw Error(ErrorKind::bad_input,
                fmt::format("{} is not a Starlane database: it belongs to another program",
                            connection.name()));
  }
  if (version > std::ssize(known)) {
    throw Error(
        ErrorKind::bad_input,
        fmt::format(
            "the database {} comes from a newer Starlane: its schema version is {}, and this one "
            "knows up to {}",
            connection.name(), version, known.size()));
  }
  return version;
}

void migrate(Connection& connection, Migrations known) {
  Transaction transaction(connection);
  for (const EmbeddedFile& migration : known.subspan(schema_version(connection, known))) {
    connection.execute(std::string(migration.content));
  }
  connection.execute(fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}",
                                 starlane_application_id, known.size()));
  transaction.commit();
}

}  // namespace starlane::store
