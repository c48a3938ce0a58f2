#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Rows whose cells lie between separators, with a spreadsheet's quoting.
namespace starlane::formats {

inline constexpr std::string_view separators = "\t,;|";

/// Where numbers are digits, "7,000" is 7 with three decimals.
enum class Numbers { digits, amounts };

/// The trimmed cells of `row`. A quote that does not enclose a whole cell is just a character.
std::vector<std::string> split_row(std::string_view row, char separator,
                                   Numbers numbers = Numbers::digits);

/// Those of `cells` from `first` up to `end` that say something, with a space between them.
std::string joined_cells(const std::vector<std::string>& cells, std::size_t first, std::size_t end);

/// A cell of a wiki's table without the marks for bold, code or a link around it.
std::string_view without_cell_markup(std::string_view cell);

/// Removes the first row from `text`: one line, or several if a quoted cell holds line breaks.
std::string_view take_row(std::string_view& text);

/// The one cell of a row that a spreadsheet put in quotes whole.
std::optional<std::string> sole_quoted_cell(std::string_view row);

/// `row` without the empty cells that a spreadsheet added at its end.
std::string_view without_empty_cells(std::string_view row);

}  // namespace starlane::formats
