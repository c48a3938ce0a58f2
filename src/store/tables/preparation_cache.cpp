#include "store/tables/preparation_cache.hpp"

#include <cstdint>

#include "starlane/base/error.hpp"
#include "store/encoding/fingerprint.hpp"
#include "store/sqlite/database.hpp"
#include "store/sqlite/sql.hpp"

namespace starlane::store {
namespace {

std::int64_t checksum_of(std::string_view key, std::string_view bytes) {
  Fingerprint checksum;
  checksum.bind(key);
  checksum.bind(bytes);
  return checksum.value();
}

}  // namespace

std::optional<std::string> find_preparation(const std::filesystem::path& database,
                                            std::string_view key) {
  try {
    Connection connection = open_database(database, Access::read);
    Statement select(connection, "SELECT data, checksum FROM preparations WHERE key = ?");
    if (!select.with(key).step()) return std::nullopt;
    if (select.integer(1) != checksum_of(key, select.text(0))) return std::nullopt;
    return std::string(select.text(0));
  } catch (const Error&) {
    return std::nullopt;
  }
}

bool keep_preparation(const std::filesystem::path& database, std::string_view key,
                      std::string_view bytes) {
  constexpr std::int64_t most_kept = 16;
  try {
    Connection connection = open_database(database, Access::update);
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
