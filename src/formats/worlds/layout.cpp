#include "formats/worlds/layout.hpp"

#include <algorithm>
#include <cassert>

#include "formats/worlds/codes.hpp"
#include "formats/worlds/prose.hpp"
#include "formats/worlds/separated.hpp"
#include "formats/worlds/shared_cells.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

bool is_tick(std::string_view cell, std::string_view value, const Habits& habits) {
  if (is_any_of(cell, {"N"})) return value == "N" && !habits.n_is_no;
  return !says_no(cell) && (cell.size() != 1 || cell[0] != habits.none_mark);
}

/// Whether a letter touches a whole UWP at `at`, as the end of a name that fills its column does.
bool is_edge_of_uwp(std::string_view row, std::size_t at) {
  const std::size_t start = find_uwp(row);
  return start != std::string_view::npos && ((at == start && is_letter(row[at - 1])) ||
                                             (at == start + uwp_length && is_letter(row[at])));
}

}  // namespace

std::size_t Layout::column_of(Field field) const {
  return std::ranges::find(fields, field) - fields.begin();
}

std::span<const Field> Layout::fields_sharing(std::size_t column) const {
  const auto sharing = std::ranges::find(shared, fields[column],
                                         [](const std::vector<Field>& each) { return each[0]; });
  return sharing == shared.end() ? std::span(fields).subspan(column, 1) : std::span(*sharing);
}

std::string Layout::column_name(std::size_t column) const {
  std::string name;
  for (const Field field : fields_sharing(column))
    (name += name.empty() ? "" : "+") +=
        field == Field::remarks && drops_sentences ? "notes" : field_name(field);
  if (const auto tick = ticks.find(column); tick != ticks.end()) name += '=' + tick->second;
  return name;
}

std::vector<Field> Layout::order() const {
  std::vector<Field> all;
  for (std::size_t column = 0; column < fields.size(); ++column) {
    for (Field field : fields_sharing(column)) {
      if (is_uwp_digit(field)) field = Field::uwp;
      if (field == Field::trade_codes && !has(Field::remarks)) field = Field::remarks;
      if (field >= Field::importance || std::ranges::count(all, field) == 0) all.push_back(field);
    }
  }
  return all;
}

bool Layout::has(Field field) const {
  const auto holds_it = [&](const std::vector<Field>& some) {
    return std::ranges::find(some, field) != some.end();
  };
  return holds_it(fields) || std::ranges::any_of(shared, holds_it);
}

bool Layout::has_room_for(Field field) const {
  const bool tells_gas_giants = has(Field::pbg) || has(Field::gas_giant);
  switch (field) {
    case Field::pbg:
      return !tells_gas_giants;
    case Field::gas_giant:
      return !tells_gas_giants && !has(Field::base_flags);
    case Field::bases:
      return !has(field) && !has(Field::base_flags);
    case Field::remarks:
      return !has(field) && !has(Field::trade_codes);
    default:
      return !has(field);
  }
}

bool Layout::has_uwp() const {
  return has(Field::uwp) ||
         std::ranges::all_of(uwp_digits, [&](Field digit) { return has(digit); });
}

std::string expand_tabs(std::string_view row) {
  constexpr std::size_t tab_width = 8;
  if (!contains(row, '\t')) return std::string(row);
  std::string expanded;
  std::size_t column = 0;
  for (const char c : row) {
    const std::size_t count = c == '\t' ? tab_width - (column % tab_width) : 1;
    expanded.append(count, c == '\t' ? ' ' : c);
    if (starts_character(c)) column += count;
  }
  return expanded;
}

std::string as_words(std::string_view row, char spacer) {
  row = without_empty_cells(row);
  return expand_tabs(spacer == 0 ? row : with_spaces_for(row, std::string{spacer, '"'}));
}

std::string in_ascii(std::string_view row) {
  if (text::is_printable_ascii(row)) return std::string(row);
  std::string plain;
  for (std::size_t at = 0; at < row.size(); ++at) {
    if ((row[at] & 0x80) == 0) {
      plain += row[at];
    } else if (row[at] == '\xE2' && contains("‐‑‒–—−", row.substr(at, 3))) {
      plain += '-';
    } else if (contains("\xC2\xE2", row[at]) && !plain.empty() && is_digit(plain.back())) {
      plain += '*';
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
  joined_.clear();
  unread_.clear();
  none_mark_ = layout.habits.none_mark;
  met_none_mark_ = false;
  for (std::size_t i = 0; i < std::min(layout.fields.size(), texts_.size()); ++i) {
    if (texts_[i].empty()) continue;
    if (const auto tick = layout.ticks.find(i); tick == layout.ticks.end()) {
      add_to_cell(layout.fields[i], texts_[i]);
    } else if (is_tick(texts_[i], tick->second, layout.habits)) {
      add_to_cell(layout.fields[i], joined_.emplace_back(tick->second));
    }
  }
  if (cells_[Field::uwp].empty()) join_uwp_digits();
  if (!layout.shared.empty()) split_shared_cells(row, layout);
  if (layout.drops_sentences) drop_sentence();
  return cells_;
}

void RowCutter::drop_sentence() {
  std::string_view& remarks = cells_[Field::remarks];
  const std::string_view codes = before_sentence(remarks, cells_[Field::uwp]);
  if (codes.size() == remarks.size()) return;
  unread_.emplace_back(Field::unknown, trim(remarks.substr(codes.size())));
  remarks = codes;
}

void RowCutter::add_to_cell(Field field, std::string_view text) {
  if (text.size() == 1 && text[0] == none_mark_ && field > Field::uwp && !is_uwp_digit(field)) {
    met_none_mark_ = true;
    text = "-";
  }
  if (field == Field::bases && text.size() == 3 && text[1] == ' ' && contains(text, none_mark_)) {
    // Naval and scout bases each have a place of their own.
    met_none_mark_ = true;
    std::string& bases = joined_.emplace_back(text);
    std::ranges::replace(bases, none_mark_, '-');
    text = bases;
  }
  if (field == Field::unnamed || field == Field::unknown) unread_.emplace_back(field, text);
  std::string_view& cell = cells_[field];
  if (cell.empty() || is_empty_code(cell)) {
    cell = text;
  } else if (field < Field::importance && !is_empty_code(text)) {
    cell = (joined_.emplace_back(cell) += ' ') += text;
  }
}

void RowCutter::join_uwp_digits() {
  std::string uwp;
  for (const Field digit : uwp_digits) {
    // A digit may have its meaning beside it, as in "8 (Large)".
    std::string_view cell = cells_[digit];
    if (digit == Field::tech_level && !uwp.empty()) uwp += '-';
    uwp += as_ehex_digit(take_until(cell, ' '));
  }
  if (!uwp.empty()) cells_[Field::uwp] = joined_.emplace_back(std::move(uwp));
}

void RowCutter::split_shared_cells(std::string_view row, const Layout& layout) {
  const RowClues clues(in_ascii(row), layout.separator != 0, layout.habits);
  for (const std::vector<Field>& fields : layout.shared) {
    if (is_empty_code(cells_[fields[0]])) continue;
    const SplitCell split = split_cell(std::exchange(cells_[fields[0]], {}), fields, clues);
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (!split.parts[i].empty()) add_to_cell(fields[i], split.parts[i]);
    }
  }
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
    if (to > 0 && to < row.size() && row[to - 1] != ' ' && row[to] != ' ' && row[to - 1] != '*') {
      // Columns of one letter may touch, as a zone and a gas giant do in "AG".
      const bool follows_letter = to == from + 1 && is_upper(row[from]) && is_upper(row[to]) &&
                                  (to + 1 == row.size() || row[to + 1] == ' ');
      split_a_word_ |= !follows_letter &&
                       (!layout.run_together || is_digit(row[to - 1]) == is_digit(row[to])) &&
                       !is_edge_of_uwp(row, to);
    }
    texts_.push_back(trim(row.substr(from, to - from)));
    from = to;
  }
}

}  // namespace starlane::formats
