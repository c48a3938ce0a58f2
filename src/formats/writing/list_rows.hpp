#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "formats/list_writer.hpp"

namespace starlane::formats {

using RowCells = std::vector<std::string>;

/// Spells the lines of one world list in its format. Each ends in a line break.
class RowSpeller {
 public:
  /// Fixed columns are as wide as the widest cell of `headings` and `rows`.
  RowSpeller(ListFormat format, const RowCells& headings, std::span<const RowCells> rows);

  std::string header() const;
  std::string row(const RowCells& cells) const;
  /// An empty one is a blank line.
  std::string comment(const std::string& words) const;

 private:
  ListFormat format_;
  RowCells headings_;
  std::vector<std::size_t> widths_;  ///< In characters.
};

}  // namespace starlane::formats
