#include "formats/worlds/inference.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>
#include <vector>

#include "formats/line_diagnostic.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/make_world.hpp"
#include "formats/worlds/prose.hpp"
#include "formats/worlds/sampling.hpp"
#include "formats/worlds/separated.hpp"

namespace starlane::formats {
namespace {

using Places = std::vector<std::size_t>;

/// Where `row` has a run of just so many digits, as a hex or a PBG is, outside its UWP.
Places digit_runs(std::string_view row, std::size_t length) {
  const std::size_t uwp = find_uwp(row);
  Places places;
  for (std::size_t at = 0, start = 0; at <= row.size(); ++at) {
    if (at < row.size() && is_digit(row[at]) && (at < uwp || at > uwp + uwp_length)) continue;
    if (at - start == length) places.push_back(start);
    start = at + 1;
  }
  // A PBG may hold letters too.
  for (const std::string_view word :
       length == 3 ? split_words(row) : std::vector<std::string_view>()) {
    if (is_pbg_word(word) && !is_number(word)) places.push_back(word.data() - row.data());
  }
  return places;
}

/// If half of the rows agree on one of their `places`, drops the others. Gives that place.
std::optional<std::size_t> keep_agreeing(std::vector<std::string>& rows, const auto& places) {
  std::map<std::size_t, std::size_t> counts;
  for (const std::string& row : rows) {
    for (const std::size_t place : places(row)) ++counts[place];
  }
  const auto most = std::ranges::max_element(counts, {}, [](const auto& c) { return c.second; });
  if (most == counts.end() || 2 * most->second < rows.size()) return std::nullopt;
  std::erase_if(rows,
                [&](const auto& row) { return std::ranges::count(places(row), most->first) == 0; });
  return most->first;
}

/// A column may start where more rows start a word than have one across it. A wide gutter is a
/// strip of its own.
Places word_starts(const std::vector<std::string>& rows) {
  constexpr std::size_t wide_gutter = 6;
  const std::size_t width = std::ranges::max(rows, {}, &std::string::size).size();
  std::vector<int> lead(width);
  std::vector<bool> inked(width);
  for (const std::string& row : rows) {
    for (std::size_t at = 0; at < row.size(); ++at) {
      if (row[at] == ' ') continue;
      inked[at] = true;
      lead[at] += at == 0 || row[at - 1] == ' ' ? 1 : -1;
    }
  }
  Places starts{0};
  for (std::size_t at = 0, gutter = 0; at < width; gutter = inked[at++] ? 0 : gutter + 1) {
    if (lead[at] <= 0 || at == gutter) continue;
    if (gutter >= wide_gutter) starts.push_back(at - gutter + 1);
    starts.push_back(at);
  }
  return starts;
}

bool do_most_have_pbgs(const std::vector<std::string>& rows) {
  const auto has_pbg = [](std::string_view row) {
    return std::ranges::any_of(split_words(row.substr(std::min(find_uwp(row), row.size()))),
                               is_pbg_word);
  };
  return 10 * std::ranges::count_if(rows, has_pbg) >= 9 * std::ssize(rows);
}

/// The rows whose UWP, hex and PBG line up, cut between words and around those codes.
std::optional<Strips> fixed_strips(std::vector<std::string> rows) {
  for (std::string& row : rows) row = with_prose_filled(std::move(row), rows.size() == 1);
  const auto uwp = keep_agreeing(rows, [](std::string_view row) { return Places{find_uwp(row)}; });
  if (!uwp) return {};
  Places edges;
  for (const std::size_t length : {4, 3}) {
    const auto start =
        keep_agreeing(rows, [&](std::string_view row) { return digit_runs(row, length); });
    if (start) edges.insert(edges.end(), {*start, *start + length});
    // PBGs that do not line up follow remarks that are not padded.
    if (!start && length == 3 && do_most_have_pbgs(rows)) return std::nullopt;
  }
  const auto count_at = [&](std::size_t at, bool (*test)(char)) {
    return std::ranges::count_if(rows,
                                 [&](const auto& row) { return at < row.size() && test(row[at]); });
  };
  if (*uwp != std::string::npos) {
    if (*uwp > 0 && count_at(*uwp - 1, is_lower) > 0) edges.push_back(*uwp);
    // One letter after a UWP is more likely a slip than a base.
    if (count_at(*uwp + uwp_length, is_upper) > 1) edges.push_back(*uwp + uwp_length);
  }
  Places starts = word_starts(rows);
  for (const std::size_t edge : edges) {
    const auto runs_into_letter = [&](const std::string& row) {
      return edge > 0 && edge < row.size() && is_alphanumeric(row[edge - 1]) &&
             is_alphanumeric(row[edge]);
    };
    const auto place = std::ranges::lower_bound(starts, edge);
    const bool is_new = place == starts.end() || *place != edge;
    if (is_new && std::ranges::any_of(rows, runs_into_letter)) starts.insert(place, edge);
  }
  return Strips{std::move(rows), 0, std::move(starts)};
}

/// The rows that have their UWP in the same cell.
std::optional<Strips> separated_strips(std::vector<std::string> rows, char separator) {
  const auto uwp_cell = [&](std::string_view row) {
    const auto cells = split_row(contains(row, separator) ? row : "", separator);
    const auto uwp = std::ranges::find_if(cells, is_uwp_word);
    return uwp == cells.end() ? Places{} : Places{static_cast<std::size_t>(uwp - cells.begin())};
  };
  if (!keep_agreeing(rows, uwp_cell)) return std::nullopt;
  return Strips{std::move(rows), separator, {}};
}

Labelling label_alone(std::string_view row, const Guidance& guidance, Rivals rivals) {
  const auto strips = fixed_strips({in_ascii(as_words(row, guidance.habits.spacer))});
  return strips ? label(*strips, guidance, rivals) : Labelling{};
}

std::optional<World> world_by(const Layout& layout, std::string_view row, RowCutter& cutter) try {
  Caveats ignored;
  return make_world(cutter.cut(row, layout), BaseLetters::either, layout.habits.initials, ignored);
} catch (const BadLine&) {
  return std::nullopt;
}

/// A rival matters only if it makes another world of some line.
std::optional<Ambiguity> find_ambiguity(const Labelling& best, std::span<const WorldLine> lines) {
  RowCutter cutter;
  for (const Labelling::Rival& rival : best.rivals) {
    for (const WorldLine& line : lines) {
      const std::string row =
          best.layout.separator == 0 ? as_words(line.text, best.layout.habits.spacer) : line.text;
      const auto other = world_by(rival.layout, row, cutter);
      const auto world = world_by(best.layout, row, cutter);
      const std::string_view cell = cutter.cells()[rival.field];
      if (world && other && world != other && !is_placeholder(cell)) {
        return Ambiguity{line.number, std::string(cell), rival.field, rival.other};
      }
    }
  }
  return std::nullopt;
}

/// One order for the fields of lines that were labelled alone. The fullest lines speak first.
Layout common_order(std::vector<Labelling> singles) {
  for (Labelling& each : singles) {
    each.layout.fields = each.layout.order();
    std::erase_if(each.layout.fields, std::not_fn(is_known));
  }
  std::ranges::stable_sort(singles, {}, [](const Labelling& each) {
    return std::pair(each.rivals.size(), -std::ssize(each.layout.fields));
  });
  Layout order;
  for (const Labelling& each : singles) {
    std::size_t next = 0;
    for (const Field field : each.layout.fields) {
      // A line that has two readings adds no field, unless the list would lose a zone by it.
      const bool is_sure = each.rivals.empty() || &each == &singles.front() || field == Field::zone;
      if (!is_sure && !order.has(field)) continue;
      if (!order.has(field))
        order.fields.insert(order.fields.begin() + static_cast<std::ptrdiff_t>(next), field);
      next = order.column_of(field) + 1;
    }
  }
  return order;
}

std::vector<Labelling> label_some_alone(std::span<const WorldLine> lines, std::size_t count,
                                        const Guidance& guidance, Rivals rivals) {
  std::vector<Labelling> singles;
  count = std::min(count, lines.size());
  singles.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    singles.push_back(label_alone(lines[i * lines.size() / count].text, guidance, rivals));
  }
  return singles;
}

/// Whether the letters that rows one by one take for bases are something else, taken together.
bool have_false_bases(std::span<const Labelling> singles, std::span<const WorldLine> lines) {
  BaseTally tally;
  RowCutter cutter;
  for (std::size_t i = 0; i < singles.size(); ++i) {
    const Layout& layout = singles[i].layout;
    const std::string row =
        as_words(lines[i * lines.size() / singles.size()].text, layout.habits.spacer);
    const Cells& cells = cutter.cut(row, layout);
    // F for frozen passes for a zone.
    tally.add(cells[Field::uwp], cells[cells[Field::zone] == "F" ? Field::zone : Field::bases]);
  }
  return tally.is_implausible();
}

/// The order of the fields in a list in which nothing lines up.
Inference infer_order(std::span<const WorldLine> lines, const Guidance& guidance) {
  Inference inference{.layout = {.fields = {guidance.order.begin(), guidance.order.end()}}};
  if (guidance.weight != Guidance::Weight::binding) {
    auto singles = label_some_alone(lines, 60, guidance, Rivals::wanted);
    const bool doubted =
        guidance.weight == Guidance::Weight::hint && have_false_bases(singles, lines);
    inference.layout = common_order(std::move(singles));
    inference.has_false_bases = doubted && inference.layout.has(Field::bases);
  }
  inference.layout.habits = guidance.habits;
  return inference;
}

/// Rows that start alike may still be ragged further on. They then say more one by one.
bool says_more_alone(const Labelling& table, std::span<const WorldLine> lines,
                     const Guidance& guidance) {
  constexpr double hex_and_uwp = 45;
  const auto singles = label_some_alone(lines, 3, guidance, Rivals::needless);
  double alone = 0;
  for (const Labelling& each : singles) alone += each.points / static_cast<double>(singles.size());
  // A user who names the columns expects no stray text.
  const auto has_stray = [](const Labelling& each) { return each.strays > 0; };
  if (guidance.weight == Guidance::Weight::binding && has_stray(table) &&
      std::ranges::none_of(singles, has_stray)) {
    return true;
  }
  return alone - table.points > std::max(16.0, (alone - hex_and_uwp) / 2);
}

/// That of a list in which nearly all `lines` plainly have the customary columns.
std::optional<Layout> plain_layout(const std::optional<Strips>& strips, std::size_t lines,
                                   const Guidance& guidance, bool may_have_other_form) {
  if (may_have_other_form || !strips || 10 * strips->rows.size() < 9 * lines) return std::nullopt;
  return layout_by_sample(*strips, guidance);
}

}  // namespace

bool are_cells_ragged(std::span<const WorldLine> lines, char separator) {
  const auto pbg_cells = [&](std::string_view row) {
    const auto cells = split_row(row, separator);
    Places places;
    for (auto cell = std::ranges::find_if(cells, is_uwp_word); cell != cells.end(); ++cell) {
      if (is_pbg_word(*cell)) places.push_back(cell - cells.begin());
    }
    return places;
  };
  // A stray column of numbers is not in every row, and a spreadsheet cuts a PBG's zeros off.
  std::vector<std::string> rows;
  for (const WorldLine& line : lines) {
    if (pbg_cells(line.text).size() == 1) rows.push_back(line.text);
  }
  const std::size_t with_pbg = rows.size();
  return 10 * with_pbg >= 9 * lines.size() &&
         (!keep_agreeing(rows, pbg_cells) || 10 * rows.size() < 9 * with_pbg);
}

Inference infer_layout(std::span<const WorldLine> lines, Guidance guidance) {
  if (lines.empty()) return {};
  Labelling best;
  double lined_up = 0;
  const auto consider = [&](const std::optional<Strips>& strips) {
    if (!strips) return;
    Labelling other = label(*strips, guidance);
    const auto count = static_cast<double>(strips->rows.size());
    if (!other.layout.is_complete() || other.points * count <= best.points * lined_up) return;
    best = std::move(other);
    lined_up = count;
  };
  std::vector<std::string> rows;
  rows.reserve(lines.size());
  for (const WorldLine& line : lines) rows.push_back(in_ascii(line.text));
  bool is_ragged = false;
  for (const char separator : separators) {
    const auto strips = separated_strips(rows, separator);
    if (strips && are_cells_ragged(lines, separator)) {
      is_ragged = true;
      if (separator != '\t') guidance.habits.spacer = separator;
    } else {
      consider(strips);
    }
  }
  // Tabs may be separators, or may have been typed until the columns lined up.
  if (best.layout.separator == 0 ||
      (best.layout.separator == '\t' && lined_up < static_cast<double>(rows.size()))) {
    for (std::string& row : rows) row = as_words(row, guidance.habits.spacer);
    const auto is_padded = [](const std::string& row) { return contains(row, "  "); };
    is_ragged |= 2 * std::ranges::count_if(rows, is_padded) < std::ssize(rows);
    const auto strips = fixed_strips(std::move(rows));
    if (auto layout = plain_layout(strips, lines.size(), guidance, is_ragged || lined_up > 0))
      return {*std::move(layout)};
    // Some ragged rows line up by chance.
    if (strips && (!is_ragged || strips->rows.size() == lines.size())) consider(strips);
  }
  if (best.layout.separator == 0 && (lined_up == 0 || says_more_alone(best, lines, guidance))) {
    return infer_order(lines, guidance);
  }
  return {best.layout, find_ambiguity(best, lines)};
}

Inference infer_alone(const WorldLine& line, const Guidance& guidance) {
  const Labelling best = label_alone(line.text, guidance, Rivals::wanted);
  return {best.layout, find_ambiguity(best, {&line, 1})};
}

}  // namespace starlane::formats
