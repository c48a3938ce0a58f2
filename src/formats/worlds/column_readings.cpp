#include "formats/worlds/column_readings.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <unordered_set>
#include <utility>

#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/separated.hpp"
#include "formats/worlds/shared_cells.hpp"

namespace starlane::formats {
namespace {

constexpr std::size_t max_strips = 120;
constexpr int stray_cost = 2;    ///< For each strip.
constexpr int sharing_cost = 2;  ///< For each field in a cell.
constexpr Field last_rated_field = Field::subsector;

bool is_settled(const ColumnReading& column) {
  return is_known(column.field) && column.values > 0 && column.points >= 3 * column.values;
}

/// The fields that `columns` leave no doubt of, and no room for.
FieldSet settled_in(std::span<const ColumnReading> columns) {
  FieldSet fields = 0;
  for (const ColumnReading& column : columns)
    fields |= is_settled(column) ? set_of(column.field) : 0;
  return fields |
         ((fields & set_of(Field::pbg, Field::base_flags)) != 0 ? set_of(Field::gas_giant) : 0);
}

bool is_poor(Field field, std::string_view cell, int points) {
  if (field == Field::name) return cell.size() <= 3 || std::ranges::any_of(cell, is_digit);
  if (points <= 0) return true;
  if (field != Field::remarks)
    return (field == Field::zone || field == Field::bases) && cell == "G";
  const std::string_view last = cell.substr(cell.rfind(' ') + 1);
  const auto is_in_cell = [&](std::string_view word) { return contains(cell, word); };
  return last.size() == 1 || last.ends_with('Z') || is_in_cell(" A ") || is_in_cell(" R ") ||
         (last.size() > 2 && could_be_zone(last)) ||
         (last.size() > 2 &&
          std::ranges::any_of(std::array{"Zone", "zone", "ZONE", "Base", "Giant"}, is_in_cell));
}

}  // namespace

ColumnReadings::ColumnReadings(const Strips& strips, const Guidance& guidance)
    : strips_(strips), guidance_(guidance) {
  std::size_t count = strips.starts.size();
  for (const std::string& row : strips.rows) {
    clues_.emplace_back(row, strips.separator != 0, guidance_.habits);
    if (strips.separator == 0) continue;
    count = std::max(count, cells_.emplace_back(split_row(row, strips.separator)).size());
  }
  columns_.resize(std::min(count, max_strips));
  latest_runs_.resize(columns_.size() + 1);
  latest_cells_.resize((static_cast<std::size_t>(last_rated_field) + 1) * clues_.size());
  for (std::size_t first = columns_.size(); first-- > 0;) find_columns(first);
}

bool ColumnReadings::add_shared(std::span<const ColumnReading> chosen) {
  constexpr std::size_t longest_run = 12;
  // Among fixed columns, a rare misfit is read by its words.
  const int few = strips_.separator == 0 ? static_cast<int>(clues_.size() / 20) : 0;
  const bool has_hex = std::ranges::count(chosen, Field::hex, &ColumnReading::field) > 0;
  std::vector<std::size_t> troubled_before{0};  // Counted over the columns before each.
  for (const ColumnReading& column : chosen) {
    const bool is_troubled = column.values > 0 && (!has_hex || column.field == Field::unnamed ||
                                                   count_poor_cells(column) > few);
    troubled_before.push_back(troubled_before.back() + (is_troubled ? 1 : 0));
  }
  bool found = false;
  for (std::size_t first = 0; first < chosen.size(); ++first) {
    for (std::size_t count = 1; count <= std::min(longest_run, chosen.size() - first); ++count) {
      const auto run = chosen.subspan(first, count);
      if (std::ranges::count_if(run, is_settled) > 4 || run.front().values == 0) break;
      if (run.back().values == 0 || troubled_before[first + count] == troubled_before[first])
        continue;
      const FieldSet elsewhere =
          settled_in(chosen.first(first)) | settled_in(chosen.subspan(first + count));
      found |= add_shared_columns(run, has_hex ? elsewhere : 0);
    }
  }
  return found;
}

/// Those that do nearly as well as the `run`, without the fields that are `elsewhere`.
bool ColumnReadings::add_shared_columns(std::span<const ColumnReading> run, FieldSet elsewhere) {
  const std::size_t first = run.front().first;
  const std::size_t end = run.back().end;
  const std::size_t before = columns_[first].size();
  int to_beat = -near_tie;
  for (const ColumnReading& column : run) to_beat += column.points;
  const FieldSet within = settled_in(run) & set_of(Field::uwp, Field::pbg, Field::stars);
  for (const std::vector<Field>& fields : usual_sharings()) {
    FieldSet all = 0;
    for (const Field field : fields) all |= set_of(field);
    if ((all & elsewhere) != 0 || (within & ~all) != 0 || !may_join(fields, first, end)) continue;
    auto column = rate({.field = fields[0], .first = first, .end = end, .sharing = fields});
    if (!column || !is_plausible(*column)) continue;
    column->points -= sharing_cost * static_cast<int>(fields.size());
    if (column->points > to_beat) columns_[first].push_back(*column);
  }
  return columns_[first].size() > before;
}

/// Cells are one value if they are its pieces, or if a typist's extra tab put it in either.
bool ColumnReadings::may_join(std::span<const Field> fields, std::size_t first,
                              std::size_t end) const {
  if (strips_.separator == 0 || end == first + 1) return true;
  if (fields[0] <= Field::uwp || fields[0] >= Field::importance || is_blank_strip(first))
    return false;
  const auto has_one_value = [&](const std::vector<std::string>& cells) {
    int values = 0;
    for (std::size_t at = first; at < std::min(end, cells.size()); ++at)
      values += cells[at].empty() ? 0 : 1;
    return values <= 1;
  };
  if (strips_.separator == '\t' && end - first <= 3 && std::ranges::all_of(cells_, has_one_value))
    return true;
  for (std::size_t strip = first; strip < end; ++strip) {
    if (!holds_pieces_of(fields, cells_, strip, clues_)) return false;
  }
  return true;
}

/// It lasts until the next call.
std::string_view ColumnReadings::text(std::size_t row, std::size_t first, std::size_t end) const {
  if (strips_.separator != 0 && end > first + 1)
    return joined_ = joined_cells(cells_[row], first, end);
  if (strips_.separator != 0)
    return first < cells_[row].size() ? std::string_view(cells_[row][first]) : "";
  std::string_view line = strips_.rows[row];
  if (end < columns_.size()) line = line.substr(0, strips_.starts[end]);
  return line.substr(std::min(strips_.starts[first], line.size()));
}

bool ColumnReadings::cuts_a_word(std::size_t strip) const {
  if (strips_.separator != 0 || strip == 0 || strip == columns_.size()) return false;
  const std::size_t at = strips_.starts[strip];
  return 2 * std::ranges::count_if(strips_.rows,
                                   [&](const std::string& row) {
                                     return at < row.size() && row[at - 1] != ' ' && row[at] != ' ';
                                   }) >=
         std::ssize(strips_.rows);
}

bool ColumnReadings::is_blank_strip(std::size_t strip) const {
  return columns_[strip].front().values == 0;
}

/// Any text may be a sector's name, so rating that is slow. Without guidance, only Traveller
/// Map's tab order has one, before the subsector's letter.
bool ColumnReadings::is_worth_rating(Field field) const {
  if (field > last_rated_field) return false;
  if (std::ranges::count(guidance_.order, field) > 0) return true;
  return field == Field::sector ? has_subsector_letters_ : field != Field::trade_codes;
}

/// Those of all later strips have been found.
void ColumnReadings::find_columns(std::size_t first) {
  ColumnReading stray = rate({Field::unnamed, first, first + 1})
                            .value_or(ColumnReading{Field::unnamed, first, first + 1});
  stray.roomy = stray.points == 0 && stray.values == 0 && strips_.separator == 0;
  stray.points = stray.values > 0 ? -stray_cost : 0;
  columns_[first].push_back(stray);
  for (Field field{}; is_known(field); field = static_cast<Field>(static_cast<int>(field) + 1)) {
    if (is_worth_rating(field)) find_columns(first, field);
  }
}

void ColumnReadings::find_columns(std::size_t first, Field field) {
  const int cost = 1 + (cuts_a_word(first) ? near_tie : 0);
  // A run that keeps getting worse has left its field. But "{ -1 }" fails until its end.
  const int patience = field == Field::importance ? 7 : 3;
  int failures = 0;
  int most = misfit;
  bool roomy = false;
  for (std::size_t end = first + 1; end <= columns_.size() && failures < patience; ++end) {
    const int joins = strips_.separator == 0 ? 0 : static_cast<int>(end - first - 1);
    if (!may_join({&field, 1}, first, end)) break;
    if (joins > 0 && is_blank_strip(end - 1)) continue;
    roomy |= field == Field::remarks && columns_[end - 1].front().roomy;
    auto column = rate({.field = field, .first = first, .end = end, .roomy = roomy});
    failures += column && column->points >= most ? 0 : 1;
    if (column) most = std::max(most, column->points);
    if (!column || !is_plausible(*column)) continue;
    column->points -= column->values > 0 ? cost + joins : 0;
    columns_[first].push_back(*column);
    has_subsector_letters_ |= field == Field::subsector && column->points > 0;
  }
}

/// It lasts until the next call.
ColumnReadings::RunValues& ColumnReadings::values_of(const ColumnReading& column) {
  RunValues& run = latest_runs_[column.end];
  if (run.first == column.first && run.end == column.end) return run;
  run.values.clear();
  run = {.first = column.first, .end = column.end, .values = std::move(run.values)};
  return run;
}

/// Gives whether there was one.
bool ColumnReadings::find_next_value(RunValues& run) const {
  const bool is_joined = strips_.separator != 0 && run.end > run.first + 1;
  while (run.rows_seen < clues_.size()) {
    const std::size_t row = run.rows_seen++;
    const std::string_view cell = trim(text(row, run.first, run.end));
    if (cell.empty()) continue;
    if (!is_placeholder(cell, clues_[row])) {
      run.values.push_back({row, is_joined ? run.joined.emplace_front(cell) : cell});
      return true;
    }
    run.has_placeholder = true;
  }
  return false;
}

/// A strip is blank in many rows, and their cells are the same with it and without.
int ColumnReadings::points_of(Field field, RunValues::Value value) {
  const auto [row, cell] = value;
  if (strips_.separator != 0 || field > last_rated_field)
    return points_for(field, cell, clues_[row]);
  RatedCell& latest = latest_cells_[(static_cast<std::size_t>(field) * clues_.size()) + row];
  if (latest.cell.data() != cell.data() || latest.cell.size() != cell.size())
    latest = {cell, points_for(field, cell, clues_[row])};
  return latest.points;
}

/// Those that say nothing for the column's one field, or may hold another too.
int ColumnReadings::count_poor_cells(const ColumnReading& column) {
  assert(column.sharing.empty());
  if (!is_known(column.field)) return 0;
  RunValues& run = values_of(column);
  int count = 0;
  for (std::size_t i = 0; i < run.values.size() || find_next_value(run); ++i) {
    const RunValues::Value value = run.values[i];
    count += is_poor(column.field, value.cell, points_of(column.field, value)) ? 1 : 0;
  }
  return count;
}

/// `column` with its points; nothing if they are hopeless.
std::optional<ColumnReading> ColumnReadings::rate(ColumnReading column) {
  const int hopeless = misfit - static_cast<int>(clues_.size() / 2);
  std::unordered_set<std::string_view> names;
  const std::span<const Field> fields = column.fields();
  const std::size_t zone_at = std::ranges::find(fields, Field::zone) - fields.begin();
  SharingCheck check(fields);
  std::size_t zones = 0;
  int greens = 0;
  RunValues& run = values_of(column);
  for (std::size_t i = 0; i < run.values.size() || find_next_value(run); ++i) {
    const auto [row, cell] = run.values[i];
    ++column.values;
    const SplitCell split = fields.size() == 1
                                ? SplitCell{{cell}, points_of(column.field, run.values[i])}
                                : split_cell(cell, fields, clues_[row]);
    const int points = split.points;
    const std::string_view zone_part = zone_at < fields.size() ? split.parts[zone_at] : "";
    if (fields.size() > 1) check.add(split);
    zones += zone_part.empty() ? 0 : 1;
    greens += zone_part == "G" && clues_[row].lacks_pbg() ? 1 : 0;
    // Names seldom repeat.
    column.points +=
        column.field == Field::name && !names.insert(cell).second ? std::min(points, 0) : points;
    if (column.points <= hopeless) return std::nullopt;
  }
  // A dash holds the place of a field that has no value.
  if (run.has_placeholder && column.values == 0) column.points = near_tie;
  // A list that spells out green zones leaves none blank.
  if (zones > 1 && zones == clues_.size()) {
    column.points += (fields.size() > 1 ? 4 : 2) * greens;
  } else if (fields.size() > 1) {
    column.points += misfit * greens;
  }
  return check.passed(clues_.size()) ? std::optional(column) : std::nullopt;
}

/// The tests that need the whole column. A header or the user outranks them.
bool ColumnReadings::is_plausible(const ColumnReading& column) const {
  if (column.field == Field::base_flags && !has_slots_for_flags(column)) return false;
  if (guidance_.weight != Guidance::Weight::hint &&
      std::ranges::count(guidance_.order, column.field) > 0)
    return true;
  if (column.field == Field::subsector) return are_subsectors_in_order(column);
  const std::span<const Field> fields = column.fields();
  const std::size_t part = std::ranges::find(fields, Field::bases) - fields.begin();
  if (part == fields.size() && column.field != Field::base_flags) return true;
  BaseTally tally;
  for (std::size_t row = 0; row < clues_.size(); ++row) {
    std::string_view cell = trim(text(row, column.first, column.end));
    const bool starts_with_letter =
        part == 0 && cell.size() > 1 && cell[1] == ' ' && !contains(clues_[row].initials, cell[0]);
    if (!column.sharing.empty() && !starts_with_letter)
      cell = split_cell(cell, column.sharing, clues_[row]).parts[part];
    tally.add(clues_[row].uwp, is_placeholder(cell, clues_[row]) ? "" : cell);
  }
  return !tally.is_implausible();
}

/// Letters that their hexes do not bear out are subsectors only if the list is sorted by them.
bool ColumnReadings::are_subsectors_in_order(const ColumnReading& column) const {
  std::string letters;
  int borne_out = 0;
  for (std::size_t row = 0; row < clues_.size(); ++row) {
    const std::string_view cell = trim(text(row, column.first, column.end));
    letters += cell.substr(0, 1);
    const auto place = parse_hex_number(clues_[row].hex);
    borne_out +=
        place && cell.starts_with(static_cast<char>('A' + subsector_index(*place))) ? 1 : 0;
  }
  return 10 * borne_out >= 9 * column.values ||
         (letters.size() == clues_.size() && std::ranges::is_sorted(letters) &&
          letters.front() != letters.back());
}

/// In a column of bases, C, P, R and T start where N and S do. Flags give them slots of their
/// own, and may set both for one world.
bool ColumnReadings::has_slots_for_flags(const ColumnReading& column) const {
  std::uint64_t facilities = 0;
  std::uint64_t naval_or_scout = 0;
  for (std::size_t row = 0; row < clues_.size(); ++row) {
    const std::string_view cell = text(row, column.first, column.end).substr(0, 64);
    if (cell.find_first_of("CPT") < cell.size() && cell.find_first_of("NS") < cell.size())
      return true;
    // A sign keeps the place of a flag that is not set, as in "N-G".
    if (const auto word = trim(cell); !contains(word, ' ') && std::ranges::any_of(word, is_upper) &&
                                      !std::ranges::all_of(word, is_upper)) {
      return true;
    }
    for (std::size_t at = 0; at < cell.size(); ++at) {
      // An R after the bases is rather a zone.
      const bool research = cell[at] == 'R' && cell.find_first_of("NS") > at;
      if (research || contains("CPT", cell[at])) facilities |= std::uint64_t{1} << at;
      if (contains("NS", cell[at])) naval_or_scout |= std::uint64_t{1} << at;
    }
  }
  return std::ranges::count(guidance_.order, Field::base_flags) > 0 ||
         (facilities != 0 && naval_or_scout != 0 && (facilities & naval_or_scout) == 0);
}

}  // namespace starlane::formats
