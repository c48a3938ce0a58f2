#include "formats/writing/list_rows.hpp"

#include <algorithm>
#include <cassert>
#include <string_view>

#include "formats/scan.hpp"

namespace starlane::formats {
namespace {

std::size_t characters_in(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count_if(text, starts_character));
}

/// Those of Traveller Map.
std::size_t least_width(std::string_view heading) {
  return heading == "Name" || heading == "Remarks" ? 20 : characters_in(heading);
}

std::string quoted_cell(std::string_view text) {
  std::string cell = "\"";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

/// A spreadsheet takes a cell that starts with a space for text, and the reader trims it.
std::string csv_cell(const std::string& text) {
  if (!text.empty() && contains("=+-@", text.front()) && !parse_integer(text))
    return quoted_cell(' ' + text);
  return text.find_first_of(",;\"") == std::string::npos ? text : quoted_cell(text);
}

/// Other programs know no quotes in this format, so a cell has them only where it must.
std::string tab_cell(const std::string& text) {
  return text.starts_with('"') && text.ends_with('"') ? quoted_cell(text) : text;
}

}  // namespace

RowSpeller::RowSpeller(ListFormat format, const RowCells& headings, std::span<const RowCells> rows)
    : format_(format), headings_(headings) {
  if (format != ListFormat::columns) return;
  for (std::size_t column = 0; column < headings.size(); ++column) {
    std::size_t width = least_width(headings[column]);
    for (const RowCells& cells : rows) width = std::max(width, characters_in(cells[column]));
    widths_.push_back(width);
  }
}

std::string RowSpeller::header() const {
  if (format_ != ListFormat::columns) return row(headings_);
  RowCells rule;
  for (const std::size_t width : widths_) rule.emplace_back(width, '-');
  return row(headings_) + row(rule);
}

std::string RowSpeller::row(const RowCells& cells) const {
  assert(cells.size() == headings_.size());
  std::string line;
  for (std::size_t column = 0; column < cells.size(); ++column) {
    const std::string& cell = cells[column];
    if (format_ == ListFormat::columns) {
      (line += cell).append(widths_[column] - characters_in(cell), ' ') += ' ';
    } else if (format_ == ListFormat::tabs) {
      (line += tab_cell(cell)) += '\t';
    } else {
      (line += csv_cell(cell)) += ',';
    }
  }
  line.back() = '\n';
  return line;
}

std::string RowSpeller::comment(const std::string& words) const {
  if (words.empty()) return "\n";
  const std::string line = "# " + words;
  // The rest of a comment after a comma would be a cell of its own, and might be a formula.
  return (format_ == ListFormat::csv ? csv_cell(line) : line) + '\n';
}

}  // namespace starlane::formats
