#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "formats/scan.hpp"
#include "formats/worlds/fields.hpp"

namespace starlane::formats {

inline constexpr std::size_t max_columns = 500;

/// The columns of a world list: where they are, and what each holds.
/// With neither a separator nor starts nothing lines up, and it gives only the fields' order.
struct Layout {
  std::vector<Field> fields;
  char separator = 0;
  std::vector<std::size_t> starts;  ///< Of fixed columns, in characters from 0.
  bool run_together = false;        ///< A cut may fall within a word, as in "R503Im".

  /// The column of `field`, or the number of columns.
  std::size_t column_of(Field field) const;
  bool has(Field field) const { return column_of(field) < fields.size(); }
  bool is_complete() const { return has(Field::hex) && has(Field::uwp); }
  bool lines_up() const { return separator != 0 || !starts.empty(); }

  friend bool operator==(const Layout&, const Layout&) = default;
};

/// `row` as an editor shows it, with a tab stop every eight characters.
std::string expand_tabs(std::string_view row);

/// `row` with one byte a character: a plain dash for any dash, and a letter for any other sign.
std::string in_ascii(std::string_view row);

/// Cuts rows by a layout. What it gives lasts until the next cut, and no longer than the row.
class RowCutter {
 public:
  /// `shift` moves the fixed columns that follow the name.
  const Cells& cut(std::string_view row, const Layout& layout, std::ptrdiff_t shift = 0);

  const Cells& cells() const { return cells_; }
  /// Trimmed, by column. A row with separators may have more or fewer than the layout.
  Words texts() const { return texts_; }
  bool split_a_word() const { return split_a_word_; }

 private:
  void cut_fixed(std::string_view row, const Layout& layout, std::ptrdiff_t shift);

  Cells cells_;
  std::vector<std::string_view> texts_;
  std::vector<std::string> unquoted_;
  bool split_a_word_ = false;
};

}  // namespace starlane::formats
