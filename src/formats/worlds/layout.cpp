#include "formats/worlds/layout.hpp"

#include <algorithm>
#include <cassert>

#include "formats/worlds/codes.hpp"
#include "formats/worlds/separated.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {

std::size_t Layout::column_of(Field field) const {
  return std::ranges::find(fields, field) - fields.begin();
}

std::string expand_tabs(std::string_view row) {
  constexpr std::size_t tab_width = 8;
  std::string expanded;
  std::size_t column = 0;
  for (const char c : row) {
    const std::size_t count = c == '\t' ? tab_width - (column % tab_width) : 1;
    expanded.append(count, c == '\t' ? ' ' : c);
    if (starts_character(c)) column += count;
  }
  return expanded;
}

std::string in_ascii(std::string_view row) {
  std::string plain;
  for (std::size_t at = 0; at < row.size(); ++at) {
    if ((row[at] & 0x80) == 0) {
      plain += row[at];
    } else if (row[at] == '\xE2' && contains("‐‑‒–—−", row.substr(at, 3))) {
      plain += '-';
    } else if (starts_character(row[at])) {
      plain += plain.empty() || !is_letter(plain.back()) ? 'Q' : 'q';
    }
  }
  return plain;
}

const Cells& RowCutter::cut(std::string_view row, const Layout& layout, std::ptrdiff_t shift) {
  texts_.clear();
  split_a_word_ = false;
  if (layout.separator == 0) {
    cut_fixed(row, layout, shift);
  } else {
    unquoted_ = split_row(row, layout.separator);
    texts_.assign(unquoted_.begin(), unquoted_.end());
  }
  cells_ = {};
  for (std::size_t i = 0; i < std::min(layout.fields.size(), texts_.size()); ++i) {
    // Only columns that are not read share a cell.
    std::string_view& cell = cells_[layout.fields[i]];
    if (cell.empty() || is_empty_code(cell)) cell = texts_[i];
  }
  return cells_;
}

void RowCutter::cut_fixed(std::string_view row, const Layout& layout, std::ptrdiff_t shift) {
  assert(std::ranges::is_sorted(layout.starts));
  const bool ascii = text::is_printable_ascii(row);
  const std::size_t name = layout.column_of(Field::name);
  std::size_t from = 0;
  std::ptrdiff_t passed = 0;  // The characters before `from`.
  for (std::size_t next = 1; next <= layout.starts.size(); ++next) {
    std::size_t to = row.size();
    if (next < layout.starts.size()) {
      const auto end = static_cast<std::ptrdiff_t>(layout.starts[next]) + (next > name ? shift : 0);
      if (ascii) to = std::min<std::size_t>(std::max(passed, end), to);
      for (to = ascii ? to : from; !ascii && passed < end && to < row.size(); ++passed) {
        for (++to; to < row.size() && !starts_character(row[to]);) ++to;
      }
      passed = std::max(passed, end);
    }
    if (to > 0 && to < row.size() && row[to - 1] != ' ' && row[to] != ' ') {
      split_a_word_ |= !layout.run_together || is_digit(row[to - 1]) == is_digit(row[to]);
    }
    texts_.push_back(trim(row.substr(from, to - from)));
    from = to;
  }
}

}  // namespace starlane::formats
