#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "base/cancellation.hpp"
#include "starlane/base/error.hpp"
#include "starlane/base/id.hpp"
#include "starlane/base/units.hpp"
#include "store/guard/file_state.hpp"

namespace SQLite {
class Transaction;
}  // namespace SQLite

// SQLiteCpp in Starlane's terms: ids and quantities bind as they are, and every failure is an
// `Error` that names the file and says what a user can do about it.
namespace starlane::store {

struct Blob {
  std::string_view bytes;
};

/// A writer has overwritten what a reader without locks was reading. The reader has seen nothing
/// wrong, and can go on with a new connection.
class SnapshotLost : public Error {
 public:
  explicit SnapshotLost(const std::string& name)
      : Error(ErrorKind::busy, "the database " + name + " changed while it was read; try again") {}
};

class Connection {
 public:
  /// `uri` and `flags` are those of `sqlite3_open_v2`; `name` stands for the file in messages.
  /// `storage` is kept until the connection has closed.
  Connection(const std::string& uri, int flags, std::string name,
             std::shared_ptr<const void> storage = {});
  Connection(Connection&&) = default;
  Connection& operator=(Connection&&) = default;

  const std::string& name() const { return name_; }

  /// Runs any number of statements that take no values.
  void execute(const std::string& script);
  /// The one number that `query` yields.
  std::int64_t integer(const std::string& query);
  /// A private copy, which vanishes when it is closed.
  Connection temporary_copy();
  /// The bytes that its file would have.
  std::string bytes();
  /// Ends a read transaction, and every statement that would keep it open.
  void end_reading() noexcept;
  bool in_transaction() const;

  /// Until `end_reading`, statements ask `cancellation` as they run, and fail if it says so.
  void stop_at(Cancellation& cancellation);

  /// Has statements wait some seconds for another program's lock.
  void wait_when_busy();
  /// Copies the log into the file and empties it, as far as readers allow without a wait. What is
  /// left is safe in the log. Only the holder of the `WriterLock` may call it.
  void checkpoint() noexcept;

  /// Waits until the disk has the file, for a connection that does not `waits_for_disk`.
  void flush_file() noexcept;
  /// Otherwise a power cut may leave its file damaged, until that is flushed.
  bool waits_for_disk() { return integer("PRAGMA synchronous") != 0; }

  /// Notes that this connection will never see a later state of the file.
  void confine_to(const FileState& state) { only_state_ = state; }
  bool is_outdated() const { return only_state_ && only_state_->has_changed(); }

  /// Reports content that no Starlane can have written.
  [[noreturn]] void fail_as_damaged() const;

 private:
  friend class Statement;
  friend class Transaction;
  struct Open;

  /// Calls `action`, and turns what SQLiteCpp throws into an `Error`.
  decltype(auto) explained(auto action) const;

  std::string name_;
  std::shared_ptr<Open> open_;  ///< Statements and transactions share it.
  std::optional<FileState> only_state_;
};

/// A `SQLite::Statement` that binds ids and quantities, and tells damage from data.
///
/// Its connection may be assigned another. It then keeps the old one open until it starts over.
class Statement {
 public:
  Statement(Connection& connection, const std::string& sql);
  Statement(Statement&& other) noexcept;
  ~Statement();

  /// Starts over with these values for the parameters.
  Statement& with(const auto&... values) {
    restart();
    (bind(values), ...);
    return *this;
  }
  /// Runs a statement that yields no rows.
  void run(const auto&... values) { with(values...).step(); }

  /// Gives the next parameter its value.
  void bind(std::int64_t number);
  void bind(std::string_view text);
  void bind(Blob blob);
  void bind(std::nullptr_t);
  template <class Kind>
  void bind(Id<Kind> id) {
    bind(std::int64_t{id.value});
  }
  template <class Unit, class Number>
  void bind(Quantity<Unit, Number> quantity) {
    bind(std::int64_t{quantity.value});
  }
  /// Like `bind`, without a copy: the bytes must last until the statement has run.
  void bind_no_copy(Blob blob);

  /// Moves to the next row; false if there is none. After that it must start over.
  bool step();

  /// The columns of the current row. NULL reads as 0 or as empty. Views last until `step`.
  bool is_null(int column) const;
  bool is_integer(int column) const;
  std::int64_t integer(int column) const;
  int small_integer(int column) const { return static_cast<int>(integer(column)); }
  std::string_view blob(int column) const;
  /// A disk sector's worth of NULs in it means that the database is damaged.
  std::string_view text(int column) const;
  /// A number below `count`. Any other means that the database is damaged.
  std::size_t index(int column, std::size_t count) const;
  /// The same for a key, which may be too large for a `size_t`.
  std::int64_t integer_below(int column, std::int64_t end) const;

 private:
  struct Prepared;

  void restart();

  Connection* connection_;
  std::unique_ptr<Prepared> prepared_;
  int bound_ = 0;
};

/// A `SQLite::Transaction` that takes the write lock at once. It makes all changes of its lifetime
/// or, unless it is committed, none.
class Transaction {
 public:
  explicit Transaction(Connection& connection);
  ~Transaction();

  void commit();

 private:
  Connection& connection_;
  std::unique_ptr<SQLite::Transaction> transaction_;
};

}  // namespace starlane::store
