#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "trading/rules/goods.hpp"

namespace starlane::trading {

/// One row of a table of goods, from TOML or from a spreadsheet.
struct GoodsRow {
  std::vector<std::string> cells;
  std::string origin;  ///< "goods.csv:12"
};

/// The first holds the headings.
using GoodsRows = std::vector<GoodsRow>;

/// Hears a sentence about what was ignored or inferred.
using Note = std::function<void(std::string_view)>;

/// The rows of a spreadsheet's file, with commas, semicolons, tabs or bars between its cells.
/// Titles above the headings, comments and empty rows are left out. Throws `Error` if it has no
/// headings.
GoodsRows split_goods_file(std::string_view text, std::string_view file);

/// `known` are the columns of modifiers that the table may have. Throws `Error` or `FaultyInput`,
/// with the origin of each faulty row.
GoodsTable read_goods(const GoodsRows& rows, const std::vector<ModifierColumn>& known,
                      const Note& note);

}  // namespace starlane::trading
