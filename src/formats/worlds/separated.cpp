#include "formats/worlds/separated.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"

namespace starlane::formats {
namespace {

std::string_view after_spaces(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(' '), text.size()));
}

/// Removes a quoted cell from the front of `row`, if there is one that ends at a separator.
std::optional<std::string> take_quoted(std::string_view& row, char separator) {
  std::string_view rest = after_spaces(row);
  if (!rest.starts_with('"')) return std::nullopt;
  rest.remove_prefix(1);
  std::string cell;
  while (contains(rest, '"')) {
    cell += take_until(rest, '"');
    if (rest.starts_with('"')) {
      cell += '"';
      rest.remove_prefix(1);
      continue;
    }
    rest = after_spaces(rest);
    if (!rest.empty() && rest.front() != separator) break;
    row = rest.substr(rest.empty() ? 0 : 1);
    return cell;
  }
  return std::nullopt;
}

/// A spreadsheet may save the digit 7 as "7.0" or "7E+00".
std::string_view as_one_digit(std::string_view cell) {
  if (cell.size() < 3 || !is_digit(cell[0]) ||
      (!contains(".,", cell[1]) && cell.substr(1, 2) != "E+"))
    return cell;
  return spreadsheet_integer(cell) == cell[0] - '0' ? cell.substr(0, 1) : cell;
}

bool has_odd_quotes(std::string_view line) {
  return contains(line, '"') && std::ranges::count(line, '"') % 2 == 1;
}

/// The length of the row that starts `text` and whose first line leaves a quote open. A stray
/// quote must not join two worlds, so a row holds one UWP at most.
std::optional<std::size_t> length_of_broken_row(std::string_view text) {
  constexpr int most_lines = 50;
  std::string_view rest = text;
  const std::string_view first = take_until(rest, '\n');
  if (first.find_first_of(separators) == std::string_view::npos && !first.starts_with('"'))
    return {};
  int worlds = holds_uwp(first) ? 1 : 0;
  for (int lines = 1; lines < most_lines && !rest.empty(); ++lines) {
    const std::string_view line = take_until(rest, '\n');
    if (holds_uwp(line) && ++worlds > 1) break;
    if (has_odd_quotes(line)) return line.end() - text.begin();
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::string> split_row(std::string_view row, char separator, Numbers numbers) {
  std::vector<std::string> cells;
  cells.reserve(std::ranges::count(row, separator) + 1);
  for (row = without_empty_cells(row); !row.empty();) {
    const auto quoted = take_quoted(row, separator);
    const auto cell = trim(quoted ? std::string_view(*quoted) : take_until(row, separator));
    cells.emplace_back(separator == '|'             ? without_cell_markup(cell)
                       : numbers == Numbers::digits ? as_one_digit(cell)
                                                    : cell);
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

std::string joined_cells(const std::vector<std::string>& cells, std::size_t first,
                         std::size_t end) {
  std::string joined;
  for (std::size_t at = first; at < std::min(end, cells.size()); ++at) {
    if (!is_empty_code(cells[at])) (joined += joined.empty() ? "" : " ") += cells[at];
  }
  return joined;
}

std::string_view without_cell_markup(std::string_view cell) {
  constexpr auto marks = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"**", "**"}, {"'''", "'''"}, {"`", "`"}, {"[[", "]]"}});
  for (const auto& [open, close] : marks) {
    const std::size_t size = open.size() + close.size();
    if (cell.size() > size && cell.starts_with(open) && cell.ends_with(close)) {
      cell = cell.substr(open.size(), cell.size() - size);
    }
  }
  return cell;
}

std::string_view take_row(std::string_view& text) {
  std::string_view row = text.substr(0, text.find('\n'));
  if (has_odd_quotes(row) && !row.starts_with('#')) {
    row = text.substr(0, length_of_broken_row(text).value_or(row.size()));
  }
  text.remove_prefix(std::min(row.size() + 1, text.size()));
  return row;
}

std::optional<std::string> sole_quoted_cell(std::string_view row) {
  if (!row.starts_with('"')) return std::nullopt;
  row = without_empty_cells(row);
  return take_quoted(row, '\n');
}

std::string_view without_empty_cells(std::string_view row) {
  while (!row.empty() && (is_blank(row.back()) || row.back() == ',' || row.back() == ';'))
    row.remove_suffix(1);
  return row;
}

}  // namespace starlane::formats
