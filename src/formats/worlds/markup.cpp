#include "formats/worlds/markup.hpp"

#include <array>
#include <utility>

#include "formats/scan.hpp"
#include "galaxy/remarks.hpp"

namespace starlane::formats {
namespace {

using MarkPair = std::pair<std::string_view, std::string_view>;

constexpr auto block_tags =
    std::to_array<MarkPair>({{"<pre>", "</pre>"}, {"<code>", "</code>"}, {"[code]", "[/code]"}});

constexpr auto cell_marks =
    std::to_array<MarkPair>({{"**", "**"}, {"'''", "'''"}, {"`", "`"}, {"[[", "]]"}});

}  // namespace

std::string_view without_line_markup(std::string_view line) {
  while (line.starts_with('>')) line.remove_prefix(line.starts_with("> ") ? 2 : 1);
  if (line.empty() || (is_alphanumeric(line.front()) && !contains("]>", line.back()))) return line;
  for (const auto& [open, close] : block_tags) {
    if (same_code(line.substr(0, open.size()), open)) line.remove_prefix(open.size());
    if (line.size() >= close.size() && same_code(line.substr(line.size() - close.size()), close)) {
      line.remove_suffix(close.size());
    }
  }
  return line;
}

std::string_view without_cell_markup(std::string_view cell) {
  for (const auto& [open, close] : cell_marks) {
    const std::size_t marks = open.size() + close.size();
    if (cell.size() > marks && cell.starts_with(open) && cell.ends_with(close)) {
      cell = cell.substr(open.size(), cell.size() - marks);
    }
  }
  return cell;
}

}  // namespace starlane::formats
