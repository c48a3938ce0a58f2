#include "formats/worlds/sampling.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "formats/scan.hpp"
#include "formats/worlds/evidence.hpp"

namespace starlane::formats {
namespace {

constexpr std::size_t fewest_rows_to_sample = 100;
constexpr std::size_t evenly_spread_rows = 20;
constexpr int rows_for_each_strip = 8;

/// By row, whether it is in the sample.
using RowChoice = std::vector<bool>;

bool has_text_in(const Strips& strips, std::size_t row, std::size_t strip) {
  std::string_view text = strips.rows[row];
  if (strip + 1 < strips.starts.size()) text = text.substr(0, strips.starts[strip + 1]);
  return text.find_first_not_of(' ', strips.starts[strip]) != std::string_view::npos;
}

/// Rows from all over the list, and enough that have text in each strip, however rare that is.
RowChoice choose_sample(const Strips& strips) {
  const std::size_t rows = strips.rows.size();
  RowChoice chosen(rows);
  for (std::size_t i = 0; i < evenly_spread_rows; ++i) chosen[i * rows / evenly_spread_rows] = true;
  for (std::size_t strip = 0; strip < strips.starts.size(); ++strip) {
    int found = 0;
    for (const bool among_chosen : {true, false}) {
      for (std::size_t row = 0; row < rows && found < rows_for_each_strip; ++row) {
        if (chosen[row] != among_chosen || !has_text_in(strips, row, strip)) continue;
        chosen[row] = true;
        ++found;
      }
    }
  }
  return chosen;
}

bool is_customary(const Layout& layout) {
  using enum Field;
  constexpr std::array order{name, hex, uwp, bases, remarks, zone, pbg, allegiance, stars};
  std::vector<Field> fields = layout.fields;
  std::erase(fields, unnamed);
  const auto place = [&](Field field) { return std::ranges::find(order, field) - order.begin(); };
  return layout.is_complete() && layout.has(pbg) && layout.shared.empty() && !layout.run_together &&
         std::ranges::is_sorted(fields, {}, place) && place(fields.back()) < std::ssize(order);
}

/// Nothing unless it is customary, and has no rival.
std::optional<Layout> label_sample(const Strips& strips, const RowChoice& chosen,
                                   const Guidance& guidance) {
  Strips sample{.starts = strips.starts};
  for (std::size_t row = 0; row < chosen.size(); ++row) {
    if (chosen[row]) sample.rows.push_back(strips.rows[row]);
  }
  const Labelling best = label(sample, guidance);
  if (!best.rivals.empty() || best.strays > 0 || !is_customary(best.layout)) return std::nullopt;
  return best.layout;
}

/// Any other word may be a zone, a base or prose.
bool are_plain_codes(std::string_view remarks) {
  while (!remarks.empty()) {
    const std::string_view word = take_until(remarks, ' ');
    const bool is_code = word.size() == 2 && is_upper(word[0]) && !is_upper(word[1]);
    const bool names_a_hex = word.size() > 2 && word[1] == ':';
    if (!is_code && !names_a_hex) return false;
  }
  return true;
}

bool is_ordinary_cell(Field field, std::string_view cell, const RowClues& clues) {
  if (is_placeholder(cell)) return true;
  if (field == Field::remarks) return are_plain_codes(cell);
  // A column of A and R would rather be the zones.
  if (field == Field::bases && (cell == "A" || cell == "R")) return false;
  return points_for(field, cell, clues) >= (field == Field::name ? 0 : 1);
}

}  // namespace

std::optional<Layout> layout_by_sample(const Strips& strips, const Guidance& guidance) {
  const Habits& habits = guidance.habits;
  if (strips.rows.size() < fewest_rows_to_sample || strips.separator != 0 ||
      !guidance.order.empty() || habits.none_mark != 0 || !habits.initials.empty()) {
    return std::nullopt;
  }
  RowChoice chosen = choose_sample(strips);
  std::optional<Layout> layout = label_sample(strips, chosen, guidance);
  if (!layout) return std::nullopt;

  RowCutter cutter;
  BaseTally tally;
  const RowClues no_clues;
  std::size_t odd_rows = 0;
  for (std::size_t row = 0; row < strips.rows.size(); ++row) {
    const Cells& cells = cutter.cut(strips.rows[row], *layout);
    tally.add(cells[Field::uwp], cells[Field::bases]);
    const auto is_ordinary = [&](Field field) {
      return is_ordinary_cell(field, cells[field], no_clues);
    };
    if (chosen[row] || (!cutter.split_a_word() && std::ranges::all_of(layout->fields, is_ordinary)))
      continue;
    chosen[row] = true;
    ++odd_rows;
  }
  if (tally.is_implausible() || 3 * odd_rows > strips.rows.size()) return std::nullopt;
  // The odd rows weigh more in the sample than in the list. If they change nothing even so, the
  // layout stands.
  if (odd_rows > 0 && label_sample(strips, chosen, guidance) != layout) return std::nullopt;
  return layout;
}

}  // namespace starlane::formats
