#include "store/sqlite/sql.hpp"

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/Column.h>
#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>
#include <SQLiteCpp/Transaction.h>
#include <fmt/core.h>
#include <sqlite3.h>

#include <algorithm>
#include <cassert>
#include <limits>
#include <new>
#include <utility>
#include <vector>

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

/// A null pointer would bind NULL.
const char* never_null(std::string_view bytes) { return bytes.empty() ? "" : bytes.data(); }

/// SQLite refuses more than a thousand million bytes, so it refuses whatever does not fit an `int`.
int size_of(Blob blob) {
  return static_cast<int>(
      std::min<std::size_t>(blob.bytes.size(), std::numeric_limits<int>::max()));
}

}  // namespace

struct Connection::Open {
  // One thread at a time uses a connection, so SQLite need not lock it in every call.
  Open(const std::string& uri, int flags, std::shared_ptr<const void> kept)
      : storage(std::move(kept)), database(uri, flags | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX) {
    sqlite3_extended_result_codes(database.getHandle(), 1);
  }

  std::shared_ptr<const void> storage;  ///< Outlasts `database`.
  SQLite::Database database;
};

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
  open_ = explained([&] { return std::make_shared<Open>(uri, flags, std::move(storage)); });
}

void Connection::execute(const std::string& script) {
  explained([&] { open_->database.exec(script); });
}

std::int64_t Connection::integer(const std::string& query) {
  Statement row(*this, query);
  if (!row.step()) fail_as_damaged();
  return row.integer(0);
}

Connection Connection::temporary_copy() {
  Connection copy("", SQLITE_OPEN_READWRITE, name_);
  explained([&] { SQLite::Backup(copy.open_->database, open_->database).executeStep(); });
  return copy;
}

std::string Connection::bytes() {
  sqlite3_int64 size = 0;
  const std::unique_ptr<unsigned char, void (*)(void*)> pages(
      sqlite3_serialize(open_->database.getHandle(), "main", &size, 0), sqlite3_free);
  if (!pages) throw std::bad_alloc();
  return {reinterpret_cast<const char*>(pages.get()), static_cast<std::size_t>(size)};
}

void Connection::end_reading() noexcept {
  sqlite3* handle = open_->database.getHandle();
  sqlite3_progress_handler(handle, 0, nullptr, nullptr);
  for (sqlite3_stmt* each = nullptr; (each = sqlite3_next_stmt(handle, each)) != nullptr;) {
    sqlite3_reset(each);
  }
  if (in_transaction()) open_->database.tryExec("ROLLBACK");
  assert(sqlite3_txn_state(handle, nullptr) == SQLITE_TXN_NONE);
}

bool Connection::in_transaction() const {
  return sqlite3_get_autocommit(open_->database.getHandle()) == 0;
}

void Connection::stop_at(Cancellation& cancellation) {
  // SQLite counts a statement's instructions across all its rows and all its uses. A row takes
  // some ten.
  constexpr int instructions_between_checks = 10'000;
  const auto ask = [](void* asked) {
    return static_cast<const Cancellation*>(asked)->is_requested() ? 1 : 0;
  };
  sqlite3_progress_handler(open_->database.getHandle(), instructions_between_checks, ask,
                           &cancellation);
}

void Connection::wait_when_busy() { sqlite3_busy_timeout(open_->database.getHandle(), 5000); }

void Connection::checkpoint() noexcept {
  sqlite3_busy_timeout(open_->database.getHandle(), 0);
  open_->database.tryExec("PRAGMA wal_checkpoint(TRUNCATE)");
  wait_when_busy();
}

void Connection::flush_file() noexcept {
  sqlite3_file* file = nullptr;
  sqlite3_file_control(open_->database.getHandle(), "main", SQLITE_FCNTL_FILE_POINTER,
                       static_cast<void*>(&file));
  if (file != nullptr && file->pMethods != nullptr) file->pMethods->xSync(file, SQLITE_SYNC_NORMAL);
}

void Connection::fail_as_damaged() const { throw_for(SQLITE_CORRUPT, {}, name_); }

struct Statement::Prepared {
  Prepared(const Connection& connection, const std::string& sql)
      : open(connection.open_), statement(open->database, sql) {}

  SQLite::Column column(int index) const { return statement.getColumn(index); }

  std::shared_ptr<Connection::Open> open;  ///< Outlasts `statement`.
  SQLite::Statement statement;
};

Statement::Statement(Connection& connection, const std::string& sql)
    : connection_(&connection),
      prepared_(connection.explained([&] { return std::make_unique<Prepared>(connection, sql); })) {
}

Statement::Statement(Statement&& other) noexcept = default;
Statement::~Statement() = default;

void Statement::restart() {
  if (prepared_->open != connection_->open_)
    prepared_ = Statement(*connection_, prepared_->statement.getQuery()).prepared_;
  prepared_->statement.tryReset();  // It repeats the last step's failure, which was thrown then.
  bound_ = 0;
}

void Statement::bind(std::int64_t number) {
  connection_->explained([&] { prepared_->statement.bind(++bound_, number); });
}

void Statement::bind(std::string_view text) {
  connection_->explained([&] { prepared_->statement.bind(++bound_, std::string(text)); });
}

void Statement::bind(Blob blob) {
  connection_->explained(
      [&] { prepared_->statement.bind(++bound_, never_null(blob.bytes), size_of(blob)); });
}

void Statement::bind(std::nullptr_t) {
  connection_->explained([&] { prepared_->statement.bind(++bound_); });
}

void Statement::bind_no_copy(Blob blob) {
  connection_->explained(
      [&] { prepared_->statement.bindNoCopy(++bound_, never_null(blob.bytes), size_of(blob)); });
}

bool Statement::step() {
  return connection_->explained([&] { return prepared_->statement.executeStep(); });
}

bool Statement::is_null(int column) const { return prepared_->column(column).isNull(); }

bool Statement::is_integer(int column) const { return prepared_->column(column).isInteger(); }

std::int64_t Statement::integer(int column) const { return prepared_->column(column).getInt64(); }

std::size_t Statement::index(int column, std::size_t count) const {
  return static_cast<std::size_t>(integer_below(column, static_cast<std::int64_t>(count)));
}

std::int64_t Statement::integer_below(int column, std::int64_t end) const {
  const std::int64_t number = integer(column);
  if (number < 0 || number >= end) connection_->fail_as_damaged();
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
  const SQLite::Column& value = prepared_->column(column);
  const auto* bytes = static_cast<const char*>(value.getBlob());
  return {bytes, static_cast<std::size_t>(value.getBytes())};
}

Transaction::Transaction(Connection& connection)
    : connection_(connection), transaction_(connection.explained([&] {
        return std::make_unique<SQLite::Transaction>(connection.open_->database,
                                                     SQLite::TransactionBehavior::IMMEDIATE);
      })) {}

Transaction::~Transaction() = default;

void Transaction::commit() {
  connection_.explained([&] { transaction_->commit(); });
}

}  // namespace starlane::store
