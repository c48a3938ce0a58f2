#include "formats/worlds/labelling.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <unordered_set>
#include <utility>

#include "formats/worlds/separated.hpp"

namespace starlane::formats {
namespace {

using enum Field;
using FieldSet = std::uint32_t;

constexpr FieldSet set_of(auto... fields) {
  return ((FieldSet{1} << static_cast<int>(fields)) | ...);
}

constexpr FieldSet unmistakable =
    set_of(uwp, stars, importance, economy, culture, unnamed, unknown);
constexpr std::size_t max_strips = 120;
constexpr std::size_t beam_width = 32;
constexpr int stray_cost = 2;  ///< For each strip.
constexpr int head_start = 8;  ///< Of a customary order.
constexpr int room_bonus = 8;  ///< In an order, a wide gap is where the remarks would be.
constexpr int usual_pair = 1;  ///< Nearly every program writes the bases before the zone.
constexpr int out_of_the_running = -1'000'000;
constexpr int near_tie = 3;
constexpr int convincing = 7;  ///< Half points for each value.

/// A run of strips as one field.
struct Column {
  Field field = unnamed;
  std::size_t first = 0, end = 0;
  int points = 0;
  int values = 0;  ///< The cells that are no placeholders.
  bool roomy = false;
};

/// One way to search: in an order of fields, from which any may be missing.
struct Order {
  std::span<const Field> fields;
  int bonus = 0;  ///< 0 for the open order, in which all fields float that it does not place.
  int least_half_points = 0;  ///< For each value of a field that it places.
  FieldSet needs_one_of = ~FieldSet{0};
  FieldSet floating = 0;  ///< These may stand anywhere, if their values speak for themselves.

  bool floats(Field field) const {
    return (floating & set_of(field)) != 0 && std::ranges::count(fields, field) == 0;
  }
};

constexpr std::array legacy_order = {name, hex,       uwp, bases,      remarks,
                                     zone, gas_giant, pbg, allegiance, stars};
constexpr std::array t5_tab_order = {sector,  subsector, hex,      name,       uwp,   bases,
                                     remarks, zone,      pbg,      allegiance, stars, importance,
                                     economy, culture,   nobility, world_count};
constexpr std::array t5_column_order = {hex,     name,        uwp,        remarks, importance,
                                        economy, culture,     nobility,   bases,   zone,
                                        pbg,     world_count, allegiance, stars};
constexpr std::array customary_orders = {
    Order{legacy_order, head_start, 4}, Order{std::span(t5_tab_order).subspan(2), head_start, 4},
    Order{std::span(legacy_order).subspan(1), head_start, 4, set_of(name), set_of(name)},
    Order{t5_tab_order, head_start, 4, set_of(subsector)},
    Order{t5_column_order, head_start, 4,
          set_of(importance, economy, culture, nobility, world_count)}};

/// The fields that rule `field` out, once they are taken. All, if the order has no place for it.
FieldSet ruling_out(Field field, const Order& order) {
  FieldSet others = set_of(field);
  for (const FieldSet alike :
       {set_of(bases, base_flags), set_of(gas_giant, base_flags), set_of(gas_giant, pbg)}) {
    if ((alike & set_of(field)) != 0) others |= alike;
  }
  const auto place = std::ranges::find(order.fields, field);
  if (place == order.fields.end() && !order.floats(field)) return ~FieldSet{0};
  std::for_each(place, order.fields.end(),
                [&](Field later) { others |= is_known(later) ? set_of(later) : 0; });
  return others;
}

struct Solution {
  std::vector<Column> columns;
  int points = 0;
  int bonus = 0;  ///< Above 0 if it follows an order.
  std::ptrdiff_t strays = 0;
  int total() const { return points + bonus; }
};

struct Contender {
  Order order;
  Solution solution;
};

/// A known order has its bonus only if it explains as much as the first, open one does.
Solution choose(const std::vector<Contender>& contenders) {
  const Solution* best = &contenders.front().solution;
  for (const auto& [order, other] : contenders) {
    if (other.strays <= contenders.front().solution.strays && other.total() > best->total())
      best = &other;
  }
  return *best;
}

class Labeller {
 public:
  Labeller(const Strips& strips, Guidance guidance) : strips_(strips), guidance_(guidance) {
    std::size_t count = strips.starts.size();
    for (const std::string& row : strips.rows) {
      clues_.emplace_back(row, strips.separator != 0);
      if (strips.separator == 0) continue;
      count = std::max(count, cells_.emplace_back(split_row(row, strips.separator)).size());
    }
    columns_.resize(std::min(count, max_strips));
    for (std::size_t first = columns_.size(); first-- > 0;) find_columns(first);
  }

  Labelling run(Rivals rivals) const {
    std::vector<Contender> contenders;
    for (const Order& order : orders()) contenders.push_back({order, search(order, {})});
    const Solution best = choose(contenders);
    Labelling result{layout_of(best), best.points / static_cast<double>(clues_.size()), {}};
    if (rivals == Rivals::needless) return result;
    for (const Column& column : best.columns) {
      if (column.values == 0 || (set_of(column.field) & unmistakable) != 0) continue;
      std::size_t strip = column.first;
      while (strip + 1 < column.end && is_blank_strip(strip)) ++strip;
      // Out of any order, a lead that is small beside the column's points may be chance.
      const int margin =
          std::max(near_tie, best.bonus > 0 || column.field == base_flags ? 0 : column.points / 4);
      const auto rival =
          best_without({column.field, strip, strip + 1}, contenders, best.total() - margin);
      if (!rival) continue;
      const auto other =
          std::ranges::find_if(rival->columns, [&](const Column& c) { return c.end > strip; });
      if (is_known(other->field))
        result.rivals.push_back({column.field, other->field, layout_of(*rival)});
    }
    return result;
  }

 private:
  /// What would be chosen if `banned` were ruled out, if its total is above `to_beat`.
  std::optional<Solution> best_without(const Column& banned,
                                       const std::vector<Contender>& contenders,
                                       int to_beat) const {
    const auto is_close = [&](const Contender& each) { return each.solution.total() > to_beat; };
    std::vector<Contender> again;
    for (const Contender& each : contenders) {
      // A ban can only cost points, so an order that is already too far behind is not searched.
      if (is_close(each)) again.push_back({each.order, search(each.order, banned)});
    }
    if (std::ranges::none_of(again, is_close)) return std::nullopt;
    // The open order cannot win then, but it is the measure of the others' strays.
    if (const Contender& open = contenders.front(); !is_close(open)) {
      again.insert(again.begin(), {open.order, search(open.order, banned)});
    }
    Solution chosen = choose(again);
    return chosen.total() > to_beat ? std::optional(std::move(chosen)) : std::nullopt;
  }

  std::string_view text(std::size_t row, std::size_t first, std::size_t end) const {
    if (strips_.separator != 0)
      return first < cells_[row].size() ? std::string_view(cells_[row][first]) : "";
    std::string_view line = strips_.rows[row];
    if (end < columns_.size()) line = line.substr(0, strips_.starts[end]);
    return line.substr(std::min(strips_.starts[first], line.size()));
  }

  bool cuts_a_word(std::size_t strip) const {
    if (strips_.separator != 0 || strip == 0 || strip == columns_.size()) return false;
    const std::size_t at = strips_.starts[strip];
    return 2 * std::ranges::count_if(strips_.rows,
                                     [&](const std::string& row) {
                                       return at < row.size() && row[at - 1] != ' ' &&
                                              row[at] != ' ';
                                     }) >=
           std::ssize(strips_.rows);
  }

  /// The first column that starts at a strip is that strip alone, as stray.
  bool is_blank_strip(std::size_t strip) const { return columns_[strip].front().values == 0; }

  /// Any text may be a sector's name, so rating that is slow. Without guidance, only Traveller
  /// Map's tab order has one, before the subsector's letter.
  bool is_worth_rating(Field field) const {
    if (std::ranges::count(guidance_.order, field) > 0) return true;
    return field == sector ? has_subsector_letters_ : field != trade_codes;
  }

  /// Those of all later strips have been found.
  void find_columns(std::size_t first) {
    Column stray = rate({unnamed, first, first + 1}).value_or(Column{unnamed, first, first + 1});
    stray.roomy = stray.points == 0 && stray.values == 0 && strips_.separator == 0;
    stray.points = stray.values > 0 ? -stray_cost : 0;
    columns_[first].push_back(stray);
    const std::size_t last_end = strips_.separator == 0 ? columns_.size() : first + 1;
    const int cost = 1 + (cuts_a_word(first) ? near_tie : 0);
    for (Field field{}; is_known(field); field = static_cast<Field>(static_cast<int>(field) + 1)) {
      if (!is_worth_rating(field)) continue;
      // A run that keeps getting worse has left its field. But "{ -1 }" fails until its end.
      const int patience = field == importance ? 7 : 3;
      int failures = 0;
      int most = misfit;
      bool roomy = false;
      for (std::size_t end = first + 1; end <= last_end && failures < patience; ++end) {
        roomy |= field == remarks && columns_[end - 1].front().roomy;
        auto column = rate({.field = field, .first = first, .end = end, .roomy = roomy});
        failures += column && column->points >= most ? 0 : 1;
        if (column) most = std::max(most, column->points);
        if (!column || (field == base_flags && !has_slots_for_flags(*column))) continue;
        column->points -= column->values > 0 ? cost : 0;
        columns_[first].push_back(*column);
        has_subsector_letters_ |= field == subsector && column->points > 0;
      }
    }
  }

  /// `column` with its points; nothing if they are hopeless.
  std::optional<Column> rate(Column column) const {
    const int hopeless = misfit - static_cast<int>(clues_.size() / 2);
    std::unordered_set<std::string_view> names;
    bool stands_in = false;
    for (std::size_t row = 0; row < clues_.size(); ++row) {
      const std::string_view cell = trim(text(row, column.first, column.end));
      if (is_placeholder(cell)) {
        stands_in |= !cell.empty();
        continue;
      }
      ++column.values;
      const int points = points_for(column.field, cell, clues_[row]);
      // Names seldom repeat.
      column.points +=
          column.field == name && !names.insert(cell).second ? std::min(points, 0) : points;
      if (column.points <= hopeless) return std::nullopt;
    }
    // A dash holds the place of a field that has no value.
    if (stands_in && column.values == 0) column.points = near_tie;
    return column;
  }

  /// In a column of bases, C, P, R and T start where N and S do. Flags give them slots of their
  /// own, and may set both for one world.
  bool has_slots_for_flags(const Column& column) const {
    std::uint64_t facilities = 0;
    std::uint64_t naval_or_scout = 0;
    for (std::size_t row = 0; row < clues_.size(); ++row) {
      const std::string_view cell = text(row, column.first, column.end).substr(0, 64);
      if (cell.find_first_of("CPT") < cell.size() && cell.find_first_of("NS") < cell.size())
        return true;
      for (std::size_t at = 0; at < cell.size(); ++at) {
        // An R after the bases is rather a zone.
        const bool research = cell[at] == 'R' && cell.find_first_of("NS") > at;
        if (research || contains("CPT", cell[at])) facilities |= std::uint64_t{1} << at;
        if (contains("NS", cell[at])) naval_or_scout |= std::uint64_t{1} << at;
      }
    }
    return std::ranges::count(guidance_.order, base_flags) > 0 ||
           (facilities != 0 && naval_or_scout != 0 && (facilities & naval_or_scout) == 0);
  }

  /// The open order first, unless the guidance is binding.
  std::vector<Order> orders() const {
    using enum Guidance::Weight;
    const int trust = guidance_.weight == hint ? 0 : 3 * static_cast<int>(clues_.size());
    const Order guided{guidance_.order, (2 * head_start) + trust,
                       guidance_.weight == hint ? 4 : 2 * misfit};
    if (guidance_.weight == binding) return {guided};
    std::vector<Order> all{{guidance_.order, 0, convincing, ~FieldSet{0}, ~set_of(sector)}};
    if (!guided.fields.empty()) all.push_back(guided);
    all.insert(all.end(), customary_orders.begin(), customary_orders.end());
    return all;
  }

  /// A labelling of the strips before some one. Only the best is kept for each set of fields.
  struct Step {
    FieldSet taken = set_of(unknown);  // Never empty, so that a field can always be ruled out.
    int points = 0;
    const Step* before = nullptr;
    const Column* column = nullptr;
  };

  /// `beam` holds the best steps that were offered, the best first.
  static void offer(std::vector<Step>& beam, const Step& step) {
    const auto beats = [](const Step& a, const Step& b) {
      return a.points != b.points ? a.points > b.points : a.taken < b.taken;
    };
    if (beam.size() == beam_width && !beats(step, beam.back())) return;
    if (const auto same = std::ranges::find(beam, step.taken, &Step::taken); same != beam.end()) {
      if (!beats(step, *same)) return;
      beam.erase(same);
    }
    if (beam.size() == beam_width) beam.pop_back();
    beam.insert(std::ranges::upper_bound(beam, step, beats), step);
  }

  bool may_take(const Column& column, const Order& order, const Column& banned) const {
    if (column.field == unnamed) return true;
    if (column.field == banned.field && column.first <= banned.first && banned.first < column.end)
      return false;
    const bool ordered = order.bonus > 0 && !order.floats(column.field);
    if (column.values == 0) return ordered && (column.points > 0 || column.roomy);
    // A few amber zones in subsector A look like its letter.
    if (column.field == subsector && !ordered &&
        column.values < std::max(4, static_cast<int>(clues_.size())))
      return false;
    const bool any_text = column.field == name || column.field == remarks || column.field == sector;
    return (ordered && any_text) ||
           2 * (column.points + 1) >=
               (ordered ? order.least_half_points : convincing) * column.values;
  }

  static int pair_bonus(const Step& step, const Column& column) {
    return column.field == zone && (step.taken & set_of(bases)) != 0 ? usual_pair : 0;
  }

  /// A beam search from left to right.
  Solution search(const Order& order, const Column& banned) const {
    std::vector<std::vector<Step>> steps(columns_.size() + 1);
    steps.front().emplace_back();
    for (std::size_t strip = 0; strip < columns_.size(); ++strip) {
      for (const Column& column : columns_[strip]) {
        if (!may_take(column, order, banned)) continue;
        const bool stray = column.field == unnamed;
        const FieldSet against = stray ? 0 : ruling_out(column.field, order);
        const int room = column.roomy && !stray && order.bonus > 0 ? room_bonus : 0;
        for (const Step& step : steps[strip]) {
          if ((step.taken & against) != 0) continue;
          offer(steps[column.end],
                {step.taken | (stray ? 0 : set_of(column.field)),
                 step.points + column.points + room + pair_bonus(step, column), &step, &column});
        }
      }
    }
    const Step& last = steps.back().front();
    Solution solution{
        .points = last.points,
        .bonus = (last.taken & order.needs_one_of) != 0 ? order.bonus : out_of_the_running};
    for (const Step* step = &last; step->column != nullptr; step = step->before) {
      solution.columns.insert(solution.columns.begin(), *step->column);
    }
    count_strays(solution, order);
    return solution;
  }

  /// Text is no stray where the order has as many columns that are not to be read.
  static void count_strays(Solution& solution, const Order& order) {
    std::ptrdiff_t runs = 0;
    bool in_run = false;
    for (const Column& column : solution.columns) {
      const bool stray = column.field == unnamed && column.values > 0;
      runs += stray && !in_run ? 1 : 0;
      solution.strays += stray ? 1 : 0;
      in_run = stray || (in_run && column.field == unnamed);
    }
    if (runs == 0 ||
        runs > std::ranges::count_if(
                   order.fields,
                   [](Field f) { return f == unknown || f == derived || f == subsector; }) ||
        order.bonus == head_start)
      return;
    solution.strays = 0;
    for (Column& column : solution.columns) {
      if (column.field == unnamed) column.field = unknown;
    }
  }

  Layout layout_of(const Solution& solution) const {
    Layout layout{.separator = strips_.separator};
    bool in_stray = false;
    for (const Column& column : solution.columns) {
      const Field field = column.values == 0 && is_known(column.field) ? unnamed : column.field;
      const bool fixed = layout.separator == 0;
      // A gap goes with the column before it, in which text will then show as a misfit.
      const Field before = layout.fields.empty() ? name : layout.fields.back();
      const bool gap =
          columns_[column.first].front().roomy && column.end == column.first + 1 && before != name;
      const bool more_stray = in_stray && !is_known(field) && column.values > 0;
      if (fixed && (gap || more_stray)) continue;
      in_stray = !is_known(field) && column.values > 0;
      layout.fields.push_back(field);
      if (fixed) layout.starts.push_back(strips_.starts[column.first]);
      layout.run_together |= cuts_a_word(column.first);
    }
    return layout;
  }

  const Strips& strips_;
  Guidance guidance_;
  std::vector<RowClues> clues_;                  ///< By row.
  std::vector<std::vector<std::string>> cells_;  ///< By row, if there is a separator.
  std::vector<std::vector<Column>> columns_;     ///< All that may start at each strip.
  bool has_subsector_letters_ = false;           ///< Among the columns that have been found.
};

}  // namespace

Labelling label(const Strips& strips, Guidance guidance, Rivals rivals) {
  return Labeller(strips, guidance).run(rivals);
}

}  // namespace starlane::formats
