#pragma once

#include <initializer_list>
#include <vector>

#include "report/document/table.hpp"

/// For tables that are put together from groups of columns.
namespace starlane::report {

using Columns = std::vector<Column>;
using Row = std::vector<Cell>;

inline Columns operator+(Columns columns, const Columns& more) {
  columns.insert(columns.end(), more.begin(), more.end());
  return columns;
}

inline void extend(Row& row, std::initializer_list<Cell> cells) { row.insert(row.end(), cells); }

}  // namespace starlane::report
