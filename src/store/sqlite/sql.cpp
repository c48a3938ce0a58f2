#include "store/sqlite/sql.hpp"

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/Database.h>
#include <fmt/core.h>
#include <sqlite3.h>

#include <utility>

#include "starlane/base/error.hpp"

namespace starlane::store {
namespace {

Error error_for(int code, std::string_view detail, const std::string& file) {
  switch (code) {
    case SQLITE_NOTADB:
      return Error{fmt::format("{} is not a Starlane database", file)};
    case SQLITE_CORRUPT:
      return Error{fmt::format("the database {} is damaged", file)};
    case SQLITE_BUSY:
      return Error{fmt::format("another program has locked the database {}; try again", file)};
    case SQLITE_READONLY:
      return Error{fmt::format("cannot write the database {}: it is read-only", file)};
    case SQLITE_FULL:
      return Error{fmt::format("cannot write the database {}: the disk is full", file)};
    case SQLITE_IOERR:
      return Error{fmt::format(
          "cannot use the database {}: disk I/O error, as from a full disk or a size limit", file)};
    default:
      return Error{fmt::format("cannot use the database {}: {}", file, detail)};
  }
}

static_assert(SQLITE_OK == 0);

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
    throw error_for(failure.getErrorCode(), failure.what(), name_);
  }
}

Connection::Connection(const std::string& uri, int flags, std::string name)
    : name_(std::move(name)) {
  // Counting memory takes a lock for each allocation. It can only be turned off before the first
  // use.
  [[maybe_unused]] static const int uncounted = sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
  // One thread at a time uses a connection, so SQLite need not lock it in every call.
  database_ = explained([&] {
    return std::make_unique<SQLite::Database>(uri, flags | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX);
  });
  explained([&] { database_->createFunction("accepts", 3, false, nullptr, accepts); });
}

Connection::Connection(Connection&&) noexcept = default;
Connection& Connection::operator=(Connection&&) noexcept = default;
Connection::~Connection() = default;

void Connection::execute(const std::string& script) {
  explained([&] { database_->exec(script); });
}

std::int64_t Connection::integer(const std::string& query) {
  return explained([&] { return database_->execAndGet(query).getInt64(); });
}

Connection Connection::temporary_copy() {
  Connection copy("", SQLITE_OPEN_READWRITE, name_);
  explained([&] { SQLite::Backup(*copy.database_, *database_).executeStep(); });
  return copy;
}

void Connection::roll_back() noexcept { database_->tryExec("ROLLBACK"); }

void Connection::fail_as_damaged() const { throw error_for(SQLITE_CORRUPT, {}, name_); }

Statement::Statement(Connection& connection, const std::string& sql)
    : connection_(&connection), statement_(nullptr, sqlite3_finalize) {
  sqlite3_stmt* prepared = nullptr;
  check(sqlite3_prepare_v2(connection.database_->getHandle(), sql.c_str(), -1, &prepared, nullptr));
  statement_.reset(prepared);
}

void Statement::fail(int code) const {
  throw error_for(code, connection_->database_->getErrorMsg(), connection_->name_);
}

void Statement::restart() {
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

std::int64_t Statement::integer(int column) const {
  return sqlite3_column_int64(statement_.get(), column);
}

std::size_t Statement::index(int column, std::size_t count) const {
  const auto number = static_cast<std::size_t>(integer(column));
  if (number >= count) connection_->fail_as_damaged();
  return number;
}

std::string_view Statement::text(int column) const {
  const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement_.get(), column));
  return {bytes, static_cast<std::size_t>(sqlite3_column_bytes(statement_.get(), column))};
}

}  // namespace starlane::store
