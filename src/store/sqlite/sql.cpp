#include "store/sqlite/sql.hpp"

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/Database.h>
#include <fmt/core.h>
#include <sqlite3.h>

#include <cassert>
#include <utility>

#include "base/remedy.hpp"
#include "store/guard/page_check.hpp"

namespace starlane::store {
namespace {

/// `code` is an extended result code.
[[noreturn]] void throw_for(int code, std::string_view detail, const std::string& file) {
  if (code == SQLITE_IOERR_VNODE) throw SnapshotLost(file);
  switch (code & 0xff) {
    case SQLITE_INTERRUPT:
      Cancellation::fail();
    case SQLITE_NOTADB:
      throw Error(ErrorKind::bad_input, fmt::format("{} is not a Starlane database", file));
    case SQLITE_CORRUPT:
      throw RemediableError(ErrorKind::damaged, fmt::format("the database {} is damaged", file),
                            {Remedy::Action::check_database});
    case SQLITE_BUSY:
      throw Error(ErrorKind::busy,
                  fmt::format("another program has locked the database {}; try again", file));
    case SQLITE_READONLY:
      throw Error(ErrorKind::system,
                  fmt::format("cannot write the database {}: it is read-only", file));
    case SQLITE_FULL:
      throw Error(ErrorKind::system,
                  fmt::format("cannot write the database {}: the disk is full", file));
    case SQLITE_IOERR:
      throw Error(
          ErrorKind::system,
          fmt::format(
              "cannot use the database {}: disk I/O error, as from a full disk or a size limit",
              file));
    default:
      // Our SQL is sound, so a plain error means that a table or a value is not as we wrote it.
      throw Error(code == SQLITE_ERROR ? ErrorKind::damaged : ErrorKind::system,
                  fmt::format("cannot use the database {}: {}", file, detail));
  }
}

static_assert(SQLITE_OK == 0);

struct OpenDatabase {
  OpenDatabase(std::shared_ptr<const void> kept, const std::string& uri, int flags)
      : storage(std::move(kept)), database(uri, flags) {}

  std::shared_ptr<const void> storage;  ///< Outlasts `database`.
  SQLite::Database database;
};

/// A null pointer would bind NULL.
const char* never_null(std::string_view bytes) { return bytes.empty() ? "" : bytes.data(); }

constexpr const char* row_filter_type = "RowFilter";

void accepts(sqlite3_context* result, int /*count*/, sqlite3_value** values) {
  const auto* filter = static_cast<RowFilter*>(sqlite3_value_pointer(values[0], row_filter_type));
  if (filter == nullptr) return;
  const auto* bytes = static_cast<const char*>(sqlite3_value_blob(values[2]));
  const std::string_view text(bytes, sqlite3_value_bytes(values[2]));
  sqlite3_result_int(result, (*filter)(sqlite3_value_int64(values[1]), text) ? 1 : 0);
}

}  // namespace

decltype(auto) Connection::explained(auto action) const {
  try {
    return action();
  } catch (const SQLite::Exception& failure) {
    throw_for(failure.getErrorCode(), failure.what(), name_);
  }
}

Connection::Connection(const std::string& uri, int flags, std::string name,
                       std::shared_ptr<const void> storage)
    : name_(std::move(name)) {
  // One thread at a time uses a connection, so SQLite need not lock it in every call.
  database_ = explained([&] {
    const auto open = std::make_shared<OpenDatabase>(std::move(storage), uri,
                                                     flags | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX);
    return std::shared_ptr<SQLite::Database>(open, &open->database);
  });
  sqlite3_extended_result_codes(database_->getHandle(), 1);
  explained([&] { database_->createFunction("accepts", 3, false, nullptr, accepts); });
}

void Connection::execute(const std::string& script) {
  explained([&] { database_->exec(script); });
}

std::int64_t Connection::integer(const std::string& query) {
  Statement row(*this, query);
  if (!row.step()) fail_as_damaged();
  return row.integer(0);
}

Connection Connection::temporary_copy() {
  Connection copy("", SQLITE_OPEN_READWRITE, name_);
  explained([&] { SQLite::Backup(*copy.database_, *database_).executeStep(); });
  return copy;
}

void Connection::roll_back() noexcept { database_->tryExec("ROLLBACK"); }

void Connection::end_reading() noexcept {
  sqlite3* handle = database_->getHandle();
  sqlite3_progress_handler(handle, 0, nullptr, nullptr);
  for (sqlite3_stmt* each = nullptr; (each = sqlite3_next_stmt(handle, each)) != nullptr;) {
    sqlite3_reset(each);
  }
  if (in_transaction()) roll_back();
  assert(sqlite3_txn_state(handle, nullptr) == SQLITE_TXN_NONE);
}

bool Connection::in_transaction() const {
  return sqlite3_get_autocommit(database_->getHandle()) == 0;
}

void Connection::stop_at(Cancellation& cancellation) {
  // SQLite counts a statement's instructions across all its rows and all its uses. A row takes
  // some ten.
  constexpr int instructions_between_checks = 10'000;
  const auto ask = [](void* asked) {
    return static_cast<const Cancellation*>(asked)->is_requested() ? 1 : 0;
  };
  sqlite3_progress_handler(database_->getHandle(), instructions_between_checks, ask, &cancellation);
}

void Connection::wait_when_busy() { sqlite3_busy_timeout(database_->getHandle(), 5000); }

void Connection::checkpoint() noexcept {
  sqlite3_busy_timeout(database_->getHandle(), 0);
  database_->tryExec("PRAGMA wal_checkpoint(TRUNCATE)");
  wait_when_busy();
}

void Connection::fail_as_damaged() const { throw_for(SQLITE_CORRUPT, {}, name_); }

Statement::Statement(Connection& connection, const std::string& sql)
    : connection_(&connection), statement_(nullptr, sqlite3_finalize) {
  prepare(sql.c_str());
}

void Statement::prepare(const char* sql) {
  const auto& database = connection_->database_;
  sqlite3_stmt* prepared = nullptr;
  const int code = sqlite3_prepare_v2(database->getHandle(), sql, -1, &prepared, nullptr);
  if (code != SQLITE_OK) throw_for(code, database->getErrorMsg(), connection_->name_);
  statement_.reset(prepared);
  database_ = database;
}

void Statement::fail(int code) const {
  throw_for(code, database_->getErrorMsg(), connection_->name_);
}

void Statement::restart() {
  if (database_ != connection_->database_) prepare(sqlite3_sql(statement_.get()));
  sqlite3_reset(statement_.get());  // It repeats the last step's failure, which was thrown then.
  bound_ = 0;
}

void Statement::bind(std::int64_t number) {
  check(sqlite3_bind_int64(statement_.get(), ++bound_, number));
}

void Statement::bind(std::string_view text) {
  check(sqlite3_bind_text64(statement_.get(), ++bound_, never_null(text), text.size(),
                            SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bind(Blob blob) {
  check(sqlite3_bind_blob64(statement_.get(), ++bound_, never_null(blob.bytes), blob.bytes.size(),
                            SQLITE_TRANSIENT));
}

void Statement::bind(std::nullptr_t) { check(sqlite3_bind_null(statement_.get(), ++bound_)); }

void Statement::lend(std::string_view text) {
  check(sqlite3_bind_text64(statement_.get(), ++bound_, never_null(text), text.size(),
                            SQLITE_STATIC, SQLITE_UTF8));
}

void Statement::lend(Blob blob) {
  check(sqlite3_bind_blob64(statement_.get(), ++bound_, never_null(blob.bytes), blob.bytes.size(),
                            SQLITE_STATIC));
}

void Statement::lend(RowFilter& filter) {
  check(sqlite3_bind_pointer(statement_.get(), ++bound_, &filter, row_filter_type, nullptr));
}

bool Statement::step() {
  const int code = sqlite3_step(statement_.get());
  if (code != SQLITE_ROW && code != SQLITE_DONE) check(code);
  return code == SQLITE_ROW;
}

bool Statement::is_null(int column) const {
  return sqlite3_column_type(statement_.get(), column) == SQLITE_NULL;
}

bool Statement::is_integer(int column) const {
  return sqlite3_column_type(statement_.get(), column) == SQLITE_INTEGER;
}

std::int64_t Statement::integer(int column) const {
  return sqlite3_column_int64(statement_.get(), column);
}

std::size_t Statement::index(int column, std::size_t count) const {
  const auto number = static_cast<std::size_t>(integer(column));
  if (number >= count) connection_->fail_as_damaged();
  return number;
}

std::string_view Statement::text(int column) const {
  // A long text lies on overflow pages, which `is_damaged_page` cannot judge.
  const std::string_view bytes = blob(column);
  if (bytes.size() >= disk_sector_bytes &&
      bytes.find(std::string(disk_sector_bytes, '\0')) != std::string_view::npos) {
    connection_->fail_as_damaged();
  }
  return bytes;
}

std::string_view Statement::blob(int column) const {
  const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement_.get(), column));
  return {bytes, static_cast<std::size_t>(sqlite3_column_bytes(statement_.get(), column))};
}

}  // namespace starlane::store
