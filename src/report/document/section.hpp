#pragma once

#include <functional>
#include <string>
#include <vector>

#include "report/document/row.hpp"

namespace starlane::report {

/// One table of an answer that has several.
struct Section {
  using RowTaker = std::function<void(const Row&)>;

  std::string key;  ///< In JSON, and to choose it for CSV.
  std::string heading;
  Columns columns;
  /// Hands over each row in turn. What it reads must last until then.
  std::function<void(const RowTaker&)> rows;
  bool is_wide = false;  ///< In print, it needs the whole width of the page.

  /// `table` has its columns, and is finished by this.
  void write(Table table) const {
    rows([&](const Row& row) { table.row(row); });
    table.finish();
  }

  bool is_empty() const {
    bool has_row = false;
    rows([&](const Row& /*row*/) { has_row = true; });
    return !has_row;
  }
};

using Sections = std::vector<Section>;

}  // namespace starlane::report
