#include "store/sqlite/database.hpp"

#include <fmt/core.h>
#include <sqlite3.h>

#include <cctype>
#include <iterator>
#include <string>
#include <system_error>

#include "base/remedy.hpp"
#include "platform/process.hpp"
#include "store/guard/guarded_vfs.hpp"
#include "store/tables/keys.hpp"

namespace starlane::store {
namespace {

constexpr const char* scratch_name = "of the trial";

/// As a URI, no file name has a special meaning to SQLite, not even ":memory:".
std::string uri_of(const std::filesystem::path& file, const std::string& parameters) {
  std::string uri = "file:";
  for (const unsigned char byte : file.string()) {
    uri += std::isalnum(byte) != 0 ? std::string(1, static_cast<char>(byte))
                                   : fmt::format("%{:02X}", byte);
  }
  return uri + "?" + parameters;
}

std::shared_ptr<const void> claim_of(const Location& location, const std::string& name) try {
  return platform::claim_for_this_process(location.file);
} catch (const std::system_error&) {
  throw Error(ErrorKind::busy,
              fmt::format("another Starlane is using the database {}, and under Node only one can "
                          "at a time; try again when it is done",
                          name));
}

/// SQLite's locks live in the log's index, which exists only while a writer needs it. A reader that
/// cannot make one has to do without them.
Connection connect_read_only(const FileState& state, const std::string& name) {
  std::error_code missing;
  if (state.log_bytes > 0 && std::filesystem::exists(state.file.string() + "-shm", missing)) {
    return {uri_of(state.file, guarded_vfs()), SQLITE_OPEN_READONLY, name};
  }
  // With nothing in a log the file is whole, and `immutable` keeps SQLite from making one.
  const char* immutable = state.log_bytes == 0 ? "&immutable=1" : "";
  Connection connection(uri_of(state.file, guarded_vfs_without_locks(state) + immutable),
                        SQLITE_OPEN_READONLY, name);
  // For a log without its index, as in a backup, this has SQLite keep the index in memory.
  if (state.log_bytes > 0) connection.execute("PRAGMA locking_mode = EXCLUSIVE");
  connection.confine_to(state);
  return connection;
}

/// Returns the schema version.
int admit(Connection& connection, Access access, Migrations migrations) {
  connection.wait_when_busy();
  const int version = schema_version(connection, migrations);
  if (version == 0 && access != Access::create) {
    throw RemediableError(ErrorKind::not_found,
                          fmt::format("the database {} is empty and has no run", connection.name()),
                          {Remedy::Action::compute_run});
  }
  return version;
}

/// `state` is from before the connection read anything.
Connection upgraded_copy(Connection& connection, const FileState& state, Migrations migrations) {
  Connection copy = connection.temporary_copy();
  migrate(copy, migrations);
  copy.confine_to(state);
  return copy;
}

Connection open_read_only(const Location& location, const std::string& name,
                          Migrations migrations) {
  const FileState state = FileState::settled(location.file);
  try {
    Connection connection = connect_read_only(state, name);
    if (admit(connection, Access::read, migrations) == std::ssize(migrations)) return connection;
    return upgraded_copy(connection, state, migrations);
  } catch (const Error&) {
    // A writer may have come or gone, and its log with it, between our look and SQLite's.
    if (state.has_changed()) throw SnapshotLost(name);
    throw;
  }
}

/// Even a reader opens for writing if it may, since the last to leave checkpoints and deletes the
/// log. That is safe from the WAL-reset bug (see wal_checkpointer.hpp): SQLite does it only under
/// an exclusive lock, when no other connection is open.
Connection open_reader(const Location& location, const std::string& name, Migrations migrations) {
  Connection connection(uri_of(location.file, guarded_vfs()), SQLITE_OPEN_READWRITE, name,
                        claim_of(location, name));
  if (admit(connection, Access::read, migrations) == std::ssize(migrations)) return connection;
  // To upgrade is to write, which is for the holder of the lock alone.
  const auto lock = location.try_to_lock();
  if (!lock) return upgraded_copy(connection, FileState::settled(location.file), migrations);
  migrate(connection, migrations);
  return connection;
}

Connection open_writer(const Location& location, const std::string& name, Access access,
                       Migrations migrations) {
  const int create = access == Access::create ? SQLITE_OPEN_CREATE : 0;
  Connection connection(uri_of(location.file, guarded_vfs()), SQLITE_OPEN_READWRITE | create, name,
                        claim_of(location, name));
  const int version = admit(connection, access, migrations);
  if (version == 0) {
    // An empty file has nothing to lose, so its first writer does not wait for the disk until it is
    // done: see `LockedDatabase`.
    connection.execute(
        "PRAGMA synchronous = OFF; PRAGMA page_size = 32768; PRAGMA auto_vacuum = FULL; "
        "PRAGMA journal_mode = WAL");
  }
  if (version < std::ssize(migrations)) migrate(connection, migrations);
  if (version > 0) connection.execute("PRAGMA synchronous = NORMAL");
  // With a write-ahead log, readers and the writer never wait for each other, and NORMAL keeps the
  // file sound through a power cut. The cache holds the rows between two commits of a run. After
  // each, the writer or a `WalCheckpointer` checkpoints, so little is left at the end.
  connection.execute(
      "PRAGMA journal_mode = WAL; PRAGMA secure_delete = OFF; "
      "PRAGMA cache_size = -6400; PRAGMA wal_autocheckpoint = 32");
  return connection;
}

}  // namespace

Connection open_database(const std::filesystem::path& file, Access access, Migrations migrations) {
  const Location location(file, access);
  if (access != Access::read) return open_writer(location, file.string(), access, migrations);
  Connection connection = until_undisturbed([&] {
    return (location.writable ? open_reader : open_read_only)(location, file.string(), migrations);
  });
  connection.execute("PRAGMA query_only = ON; BEGIN");
  return connection;
}

Connection create_scratch_database(const SharedScratchFile& file, RunId run) {
  Connection connection(file->uri(), SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE, scratch_name,
                        file);
  connection.execute(
      "PRAGMA page_size = 32768; PRAGMA journal_mode = MEMORY; PRAGMA secure_delete = OFF; "
      "PRAGMA cache_size = -4000");
  migrate(connection, migration_files());
  Statement(connection, "INSERT INTO sqlite_sequence VALUES ('runs', ? - 1)").run(run);
  return connection;
}

Connection open_scratch_database(const SharedScratchFile& file) {
  return {file->uri() + "&immutable=1", SQLITE_OPEN_READONLY, scratch_name, file};
}

}  // namespace starlane::store
