#include "store/sqlite/appender.hpp"

#include <fmt/core.h>

#include <cassert>

namespace starlane::store {
namespace {

std::string repeated(const std::string& item, std::size_t times) {
  assert(times > 0);
  std::string list = item;
  while (--times > 0) list += "," + item;
  return list;
}

/// OR FAIL spares SQLite a journal for undoing half a statement; the transaction undoes it.
std::string insert_rows(const std::string& table, const char* key, int columns, std::size_t rows) {
  const std::string row = fmt::format("({},{})", key, repeated("?", columns));
  return fmt::format("INSERT OR FAIL INTO {} VALUES {}", table, repeated(row, rows));
}

}  // namespace

Appender::Appender(Connection& connection, const std::string& table, int columns)
    : last_key_(connection, "SELECT max(key) FROM " + table),
      one_row_(connection, insert_rows(table, "?", columns, 1)),
      many_rows_(connection, insert_rows(table, "NULL", columns, rows_at_once)) {}

bool Appender::is_next_key(std::int64_t key) {
  last_key_.with().step();
  const std::int64_t last = last_key_.integer(0);
  last_key_.with();  // An unfinished statement would hold up checkpoints.
  return last + 1 == key;
}

}  // namespace starlane::store
