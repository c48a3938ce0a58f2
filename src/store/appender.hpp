#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "store/sql.hpp"

namespace starlane::store {

/// Adds rows to a table, many to a statement: SQLite then keeps its place at the table's end.
class Appender {
 public:
  Appender(Connection& connection, const std::string& table, int columns);

  /// Adds `count` rows with consecutive keys. `bind_row(statement, i)` binds the other columns of
  /// row `i`, in order.
  void append(std::int64_t first_key, std::size_t count, auto bind_row) {
    for (std::size_t row = 0; row < count;) {
      const bool many = count - row >= rows_at_once;
      Statement& statement = (many ? many_rows_ : one_row_).with();
      for (const std::size_t end = row + (many ? rows_at_once : 1); row < end; ++row) {
        statement.bind(first_key + static_cast<std::int64_t>(row));
        bind_row(statement, row);
      }
      statement.step();
    }
  }

 private:
  static constexpr std::size_t rows_at_once = 64;

  Statement one_row_;
  Statement many_rows_;
};

void bind_all(auto& statement, const auto&... values) { (statement.bind(values), ...); }

}  // namespace starlane::store
