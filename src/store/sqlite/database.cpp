#include "store/sqlite/database.hpp"

#include <fmt/core.h>
#include <sqlite3.h>
#include <unistd.h>

#include <cctype>
#include <cerrno>
#include <cstdint>
#include <string>
#include <system_error>

#include "starlane/base/error.hpp"

namespace starlane::store {
namespace {

namespace fs = std::filesystem;

/// As a URI, no file name has a special meaning to SQLite, not even ":memory:".
std::string uri_of(const fs::path& file) {
  std::string uri = "file:";
  for (const unsigned char byte : file.string()) {
    uri += std::isalnum(byte) != 0 ? std::string(1, static_cast<char>(byte))
                                   : fmt::format("%{:02X}", byte);
  }
  return uri;
}

fs::path resolve(const fs::path& file, Access access) {
  if (file.empty()) throw Error("the name of the database is empty");
  std::error_code failure;
  const fs::file_status status = fs::status(file, failure);
  if (status.type() == fs::file_type::not_found) {
    if (access == Access::create) return fs::absolute(file);
    throw Error(fmt::format("there is no database {}; `starlane trade` makes one", file.string()));
  }
  if (failure) {
    throw Error(fmt::format("cannot open the database {}: {}", file.string(), failure.message()));
  }
  if (!fs::is_regular_file(status)) {
    throw Error(fmt::format("{} is not a database but a {}", file.string(),
                            fs::is_directory(status) ? "folder" : "device or pipe"));
  }
  // SQLite takes a file of one byte for an empty one, and would write over it.
  if (fs::file_size(file) == 1) throw Error(file.string() + " is not a Starlane database");
  return fs::canonical(file);
}

/// Why the database cannot be written, if so. Its log needs the folder to be writable too.
std::error_code write_obstacle(const fs::path& file) {
  const bool denied = (::access(file.c_str(), W_OK) != 0 && errno != ENOENT) ||
                      ::access(file.parent_path().c_str(), W_OK) != 0;
  return {denied ? errno : 0, std::generic_category()};
}

/// Even a reader of a writable database makes a small file beside it.
bool is_disk_full(const fs::path& file) {
  constexpr std::uintmax_t room_to_read = 64 << 10;
  std::error_code unknown;  // The figures are then the greatest possible.
  return fs::space(file, unknown).available < room_to_read;
}

Connection connect(const fs::path& file, bool writable, Access access, const std::string& name) {
  // Even a reader opens for writing if it may, since the last to leave tidies the log away.
  if (writable) {
    const int create = access == Access::create ? SQLITE_OPEN_CREATE : 0;
    return {uri_of(file), SQLITE_OPEN_READWRITE | create, name};
  }
  const auto read_only = [&](const char* parameters) {
    return Connection(uri_of(file) + parameters, SQLITE_OPEN_READONLY, name);
  };
  // With nothing in a log the file is whole and at rest, and `immutable` keeps SQLite from making
  // one.
  std::error_code missing;
  if (fs::file_size(file.string() + "-wal", missing) == 0 || missing) {
    return read_only("?immutable=1");
  }
  if (fs::exists(file.string() + "-shm", missing)) return read_only("");
  // A log without its index, as in a backup, is not in use either. SQLite keeps the index in memory
  // only under an exclusive lock, which on a read-only file it must be told not to take.
  Connection connection = read_only("?vfs=unix-none");
  connection.execute("PRAGMA locking_mode = EXCLUSIVE");
  return connection;
}

/// An empty file has nothing to lose, so it is set up without waiting for the disk.
void lay_out(Connection& connection) {
  connection.execute(
      "PRAGMA synchronous = OFF; PRAGMA page_size = 32768; PRAGMA auto_vacuum = FULL; "
      "PRAGMA journal_mode = WAL");
}

void start_reading(Connection& connection) { connection.execute("PRAGMA query_only = ON; BEGIN"); }

void start_writing(Connection& connection) {
  // With a write-ahead log, readers and the writer never wait for each other, and NORMAL keeps the
  // file sound through a power cut. The cache holds the rows between two checkpoints of a run.
  // After each, the writer or a `WalCheckpointer` folds the log into the file, so little is left at
  // the end.
  connection.execute(
      "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA secure_delete = OFF; "
      "PRAGMA cache_size = -6400; PRAGMA wal_autocheckpoint = 32");
}

}  // namespace

fs::path locate_database(const fs::path& file, Access access) {
  fs::path located = resolve(file, access);
  if (const std::error_code obstacle = write_obstacle(located);
      obstacle && access != Access::read) {
    throw Error(fmt::format("cannot write the database {}: {}", file.string(),
                            obstacle == std::errc::no_such_file_or_directory
                                ? "its folder does not exist"
                                : obstacle.message()));
  }
  return located;
}

Connection open_database(const fs::path& file, Access access, Migrations migrations) {
  const fs::path located = locate_database(file, access);
  const bool writable =
      !write_obstacle(located) && (access != Access::read || !is_disk_full(located));
  Connection connection = connect(located, writable, access, file.string());
  connection.execute("PRAGMA busy_timeout = 5000");

  const int version = schema_version(connection, migrations);
  if (version == 0 && access != Access::create) {
    throw Error(fmt::format("the database {} is empty; `starlane trade` fills it", file.string()));
  }
  if (version == 0) lay_out(connection);
  if (version < std::ssize(migrations)) {
    if (!writable) connection = connection.temporary_copy();
    migrate(connection, migrations);
  }
  access == Access::read ? start_reading(connection) : start_writing(connection);
  return connection;
}

}  // namespace starlane::store
