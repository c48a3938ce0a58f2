#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/scan.hpp"
#include "formats/worlds/fields.hpp"
#include "formats/worlds/habits.hpp"

namespace starlane::formats {

inline constexpr std::size_t max_columns = 500;

/// The columns of a world list: where they are, and what each holds.
/// With neither a separator nor starts nothing lines up, and it gives only the fields' order.
struct Layout {
  std::vector<Field> fields;  ///< Several columns of one field are joined.
  char separator = 0;
  std::vector<std::size_t> starts;  ///< Of fixed columns, in characters from 0.
  bool run_together = false;        ///< A cut may fall within a word, as in "R503Im".
  /// The fields of each column that holds several, the column's own first.
  std::vector<std::vector<Field>> shared;
  /// By column: the value that a tick there stands for, as N under "Naval Base".
  std::map<std::size_t, std::string> ticks;
  bool drops_sentences = false;  ///< From the remarks, which are notes as much as codes.
  Habits habits;

  /// The column of `field`, or the number of columns.
  std::size_t column_of(Field field) const;
  /// All that a column holds.
  std::span<const Field> fields_sharing(std::size_t column) const;
  /// As the settings write it, such as "remarks+zone" or "bases=N".
  std::string column_name(std::size_t column) const;
  /// Each field once, however it is shared or divided, and the columns that are not read.
  std::vector<Field> order() const;

  bool has(Field field) const;
  /// Whether no column says what `field` would.
  bool has_room_for(Field field) const;
  bool has_uwp() const;  ///< Whole, or a digit a column.
  bool is_complete() const { return has(Field::hex) && has_uwp(); }
  bool lines_up() const { return separator != 0 || !starts.empty(); }

  friend bool operator==(const Layout&, const Layout&) = default;
};

/// `row` as an editor shows it, with a tab stop every eight characters.
std::string expand_tabs(std::string_view row);

/// The same without the empty cells at its end, and with a space for the `spacer` of `Habits`.
std::string as_words(std::string_view row, char spacer);

/// `row` with one byte a character: a plain dash for any dash, a star for a sign after a
/// digit, and a letter for any other.
std::string in_ascii(std::string_view row);

/// Cuts rows by a layout. What it gives lasts until the next cut, and no longer than the row.
class RowCutter {
 public:
  /// `shift` moves the fixed columns that follow the name.
  const Cells& cut(std::string_view row, const Layout& layout, std::ptrdiff_t shift = 0);

  const Cells& cells() const { return cells_; }
  /// Trimmed, by column. A row with separators may have more or fewer than the layout.
  Words texts() const { return texts_; }
  /// The text of the columns that are not read, with what they are.
  std::span<const std::pair<Field, std::string_view>> unread() const { return unread_; }
  bool met_none_mark() const { return met_none_mark_; }
  bool split_a_word() const { return split_a_word_; }

 private:
  void cut_fixed(std::string_view row, const Layout& layout, std::ptrdiff_t shift);
  void add_to_cell(Field field, std::string_view text);
  void join_uwp_digits();
  void drop_sentence();
  void split_shared_cells(std::string_view row, const Layout& layout);

  Cells cells_;
  std::deque<std::string> joined_;
  std::vector<std::pair<Field, std::string_view>> unread_;
  char none_mark_ = 0;
  bool met_none_mark_ = false;
  std::vector<std::string_view> texts_;
  std::vector<std::string> unquoted_;
  bool split_a_word_ = false;
};

}  // namespace starlane::formats
