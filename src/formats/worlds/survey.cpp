#include "formats/worlds/survey.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "formats/worlds/code_spellings.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/evidence.hpp"
#include "formats/worlds/prose.hpp"
#include "formats/worlds/separated.hpp"
#include "formats/worlds/shared_cells.hpp"
#include "formats/worlds/trade_codes.hpp"

namespace starlane::formats {
namespace {

void for_each_cut(const Layout& layout, std::span<const WorldLine> lines, const auto& visit) {
  RowCutter cutter;
  for (const WorldLine& line : lines) {
    const std::string row = layout.separator == 0 ? expand_tabs(line.text) : line.text;
    visit(cutter.cut(row, layout));
  }
}

/// Whether `word` is rather one of a language than a code.
bool is_long_word(std::string_view word) {
  return is_plain_word(word) || word == "a" || (is_english_code(word) && is_lower(word[0])) ||
         (word.size() > 2 && is_upper(word[0]) && is_lower(word[1]) && is_lower(word[2]) &&
          !is_code_or_note(word));
}

/// The cells of a headed table, to try other readings of its columns on.
class HeadedColumns {
 public:
  HeadedColumns(const Layout& layout, std::span<const WorldLine> lines) {
    RowCutter cutter;
    for (const WorldLine& line : lines) {
      const std::string row = in_ascii(layout.separator == 0 ? expand_tabs(line.text) : line.text);
      cutter.cut(row, layout);
      rows_.emplace_back(cutter.texts().begin(), cutter.texts().end());
      clues_.emplace_back(row, layout.separator != 0, layout.habits);
      width_ = std::max(width_, std::min(cutter.texts().size(), max_columns));
    }
  }

  /// Gives the column after the last that the one at `first` has.
  std::size_t join(Layout& layout, std::size_t first) const {
    const std::array field{layout.fields[first]};
    std::size_t best_end = first + 1;
    for (std::size_t end = first + 2; layout.separator != 0 && end <= width_; ++end) {
      if (end <= layout.fields.size() && layout.fields[end - 1] != Field::unnamed) break;
      if (!holds_pieces_of(field, rows_, end - 1, clues_)) break;
      if (points(field, first, end) > points(field, first, best_end)) best_end = end;
    }
    layout.fields.resize(std::max(layout.fields.size(), best_end));
    std::ranges::fill(std::span(layout.fields).subspan(first, best_end - first), field[0]);
    return best_end;
  }

  void split(Layout& layout, std::size_t first, std::size_t end) const {
    const Field headed = layout.fields[first];
    std::vector best{headed};
    for (std::vector<Field> fields : usual_sharings()) {
      if (headed == Field::trade_codes) std::ranges::replace(fields, Field::remarks, headed);
      const auto is_elsewhere = [&](Field field) {
        return field != headed && !layout.has_room_for(field);
      };
      if (std::ranges::count(fields, headed) == 0 || std::ranges::any_of(fields, is_elsewhere))
        continue;
      // Any text would pass for remarks before the value that the heading names.
      if (fields.front() == Field::remarks && headed != Field::remarks) continue;
      if (points(fields, first, end) > points(best, first, end)) best = std::move(fields);
    }
    if (best.size() == 1) return;
    std::ranges::replace(layout.fields, headed, best.front());
    layout.shared.push_back(std::move(best));
  }

 private:
  /// Fewer than any one field can get, if the column is not in fact shared by `fields`.
  int points(std::span<const Field> fields, std::size_t first, std::size_t end) const {
    int total = 0;
    SharingCheck check(fields);
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      const std::string cell = joined_cells(rows_[row], first, end);
      const SplitCell split = split_cell(cell, fields, clues_[row]);
      total += split.points;
      check.add(split);
    }
    return check.passed(rows_.size()) ? total : misfit * static_cast<int>(rows_.size() + 1);
  }

  std::vector<std::vector<std::string>> rows_;
  std::vector<RowClues> clues_;
  std::size_t width_ = 0;
};

}  // namespace

void join_and_split_columns(Layout& layout, std::span<const WorldLine> lines) {
  const HeadedColumns columns(layout, lines);
  for (std::size_t first = 0, end = 0; first < layout.fields.size(); first = end) {
    const Field field = layout.fields[first];
    end = first + 1;
    if (field >= Field::importance || layout.fields_sharing(first).size() > 1 ||
        layout.ticks.contains(first)) {
      continue;
    }
    while (end < layout.fields.size() && layout.fields[end] == field) ++end;
    if (end == first + 1) end = columns.join(layout, first);
    columns.split(layout, first, end);
  }
}

bool are_remarks_prose(const Layout& layout, std::span<const WorldLine> lines) {
  int lead_of_text = 0;
  bool has_plain_words = false;
  for_each_cut(layout, lines, [&](const Cells& cells) {
    const std::string_view cell = cells[Field::remarks];
    if (is_placeholder(cell)) return;
    const std::string remarks = as_codes(cell, cells[Field::uwp]);
    const auto words = split_words(remarks);
    // "In ruins" and "As Before" start with no codes.
    const bool lists_codes =
        !words.empty() && is_code_or_note(words[0]) &&
        (words.size() == 1 || !is_long_word(words[1]) || !is_english_code(words[0]) ||
         contains(codes_implied_by(cells[Field::uwp]), words[0]));
    lead_of_text += lists_codes ? -1 : 1;
    has_plain_words |= !lists_codes && std::ranges::any_of(words, is_long_word) &&
                       (words.size() > 1 || is_plain_word(words[0]));
  });
  return lead_of_text > 0 && has_plain_words;
}

bool do_remarks_end_in_prose(const Layout& layout, std::span<const WorldLine> lines) {
  bool found = false;
  for_each_cut(layout, lines, [&](const Cells& cells) {
    found |= before_sentence(cells[Field::remarks], cells[Field::uwp]) != cells[Field::remarks];
  });
  return found;
}

bool is_none_mark_a_tick(const Layout& layout, std::span<const WorldLine> lines) {
  const std::string mark(1, layout.habits.none_mark);
  if (!is_letter(mark[0])) return false;
  Layout literal = layout;
  literal.habits.none_mark = 0;
  if (!layout.ticks.empty()) {
    RowCutter cutter;
    return std::ranges::any_of(lines, [&](const WorldLine& line) {
      cutter.cut(line.text, literal);
      const Words texts = cutter.texts();
      return std::ranges::any_of(layout.ticks, [&](const auto& tick) {
        return tick.first >= texts.size() || says_no(texts[tick.first]);
      });
    });
  }
  return std::ranges::any_of(
      std::array{Field::gas_giant, Field::zone, Field::bases}, [&](Field field) {
        std::size_t marks = 0;
        std::size_t blanks = 0;
        for_each_cut(literal, lines, [&](const Cells& cells) {
          const bool is_n = field == Field::gas_giant && is_any_of(cells[field], {"N"});
          marks += cells[field] == mark ? 1 : 0;
          blanks += is_n || says_no(cells[field]) ? 1 : 0;
        });
        return marks > 0 &&
               (10 * blanks > lines.size() || (field == Field::gas_giant && marks == lines.size()));
      });
}

bool are_g_and_p_pirates(const Layout& layout, std::span<const WorldLine> lines) {
  bool possible = true;
  bool likely = false;
  for_each_cut(layout, lines, [&](const Cells& cells) {
    const std::string bases = to_upper(cells[Field::bases]);
    if (is_placeholder(bases) || cells[Field::uwp].empty()) return;
    possible &= bases.size() == 1 && contains("AGNPS", bases);
    if (bases != "G" && bases != "P") return;
    const char starport = to_upper(cells[Field::uwp].front());
    const std::string allegiance = to_upper(cells[Field::allegiance]);
    possible &= starport != 'A' && !allegiance.starts_with(bases == "G" ? "V" : "D");
    // A naval base needs a starport of class A or B.
    likely |= starport != 'B' || allegiance.starts_with("IM");
  });
  return possible && likely;
}

}  // namespace starlane::formats
