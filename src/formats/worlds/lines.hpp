#pragma once

#include <string>
#include <string_view>

namespace starlane::formats {

/// `line` without a mail's "> " before it, and without the tags that open and close a code block.
std::string_view without_line_markup(std::string_view line);

/// Steps through the rows of a world list as they would have been typed, whatever a spreadsheet, a
/// forum or a wiki made of them. A row may span several lines. A copy looks ahead.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  /// Moves to the next row that is not blank, if there is one.
  bool next();

  /// Lasts until the next step. A wiki's row has tabs between its cells.
  std::string_view text() const { return is_retyped_ ? retyped_ : raw_; }
  int number() const { return number_; }
  std::size_t bytes_left() const { return rest_.size(); }

 private:
  void take_wiki_row();

  std::string_view rest_;
  std::string_view raw_;
  std::string retyped_;
  bool is_retyped_ = false;
  bool in_wiki_table_ = false;
  int number_ = 0;
  int breaks_ = 0;  ///< Within the row.
};

}  // namespace starlane::formats
