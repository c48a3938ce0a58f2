#include "store/tables/preparation_cache.hpp"

#include <cstdint>

#include "starlane/base/error.hpp"
#include "store/encoding/fingerprint.hpp"
#include "store/sqlite/writer_lock.hpp"

namespace starlane::store {
namespace {

std::int64_t checksum_of(std::string_view key, std::string_view bytes) {
  Fingerprint checksum;
  checksum.bind(key);
  checksum.bind(bytes);
  return checksum.value();
}

/// `row` has a key, its data and their checksum.
bool is_intact(const Statement& row) {
  return row.integer(2) == checksum_of(row.text(0), row.blob(1));
}

}  // namespace

std::optional<std::string> find_preparation(const std::filesystem::path& database,
                                            std::string_view key) {
  try {
    return read_database(database, [&](Connection& connection) -> std::optional<std::string> {
      Statement row(connection, "SELECT key, data, checksum FROM preparations WHERE key = ?");
      if (!row.with(key).step() || !is_intact(row)) return std::nullopt;
      return std::string(row.blob(1));
    });
  } catch (const Error&) {
    return std::nullopt;
  }
}

bool are_preparations_intact(Connection& connection) {
  for (Statement row(connection, "SELECT key, data, checksum FROM preparations"); row.step();) {
    if (!is_intact(row)) return false;
  }
  return true;
}

bool keep_preparation(const std::filesystem::path& database, std::string_view key,
                      std::string_view bytes) {
  constexpr std::int64_t most_kept = 16;
  try {
    LockedDatabase locked(database, Access::update);
    Connection& connection = locked.connection;
    connection.execute("PRAGMA busy_timeout = 200");
    Transaction transaction(connection);
    Statement(connection, "INSERT OR REPLACE INTO preparations VALUES (?, ?, ?)")
        .run(checksum_of(key, bytes), key, Blob{bytes});
    Statement(connection,
              "DELETE FROM preparations WHERE rowid NOT IN "
              "(SELECT rowid FROM preparations ORDER BY rowid DESC LIMIT ?)")
        .run(most_kept);
    transaction.commit();
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace starlane::store
