#include "store/appender.hpp"

#include <fmt/core.h>

namespace starlane::store {
namespace {

std::string repeated(const std::string& item, std::size_t times) {
  std::string list = item;
  while (--times > 0) list += "," + item;
  return list;
}

/// OR FAIL spares SQLite a journal for undoing half a statement; the transaction undoes it.
std::string insert_rows(const std::string& table, int columns, std::size_t rows) {
  return fmt::format("INSERT OR FAIL INTO {} VALUES {}", table,
                     repeated("(" + repeated("?", columns) + ")", rows));
}

}  // namespace

Appender::Appender(Connection& connection, const std::string& table, int columns)
    : one_row_(connection, insert_rows(table, columns, 1)),
      many_rows_(connection, insert_rows(table, columns, rows_at_once)) {}

}  // namespace starlane::store
