#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "store/sqlite/sql.hpp"

namespace starlane::store {

/// Adds rows with consecutive keys to a table. At the table's end, where nearly all rows go, it
/// adds many in one statement and lets SQLite count the keys, which spares a search for each.
class Appender {
 public:
  /// `columns` does not count the key.
  Appender(Connection& connection, const std::string& table, int columns);

  /// `bind_row(statement, i)` binds the columns of row `i` after its key, in order.
  void append(std::int64_t first_key, std::size_t count, auto bind_row) {
    bool at_end = false;
    for (std::size_t row = 0; row < count;) {
      const std::int64_t key = first_key + static_cast<std::int64_t>(row);
      const bool many = count - row >= rows_at_once && (at_end || is_next_key(key));
      at_end = many;
      Statement& statement = many ? many_rows_.with() : one_row_.with(key);
      for (const std::size_t end = row + (many ? rows_at_once : 1); row < end; ++row) {
        bind_row(statement, row);
      }
      statement.step();
    }
  }

 private:
  static constexpr std::size_t rows_at_once = 64;

  bool is_next_key(std::int64_t key);

  Statement last_key_;
  Statement one_row_;
  Statement many_rows_;
};

void bind_all(auto& statement, const auto&... values) { (statement.bind(values), ...); }

}  // namespace starlane::store
