#include "formats/worlds/labelling.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace starlane::formats {
namespace {

using enum Field;

constexpr FieldSet unmistakable =
    set_of(uwp, stars, importance, economy, culture, unnamed, unknown);
constexpr std::size_t beam_width = 32;
constexpr int head_start = 8;  ///< Of a customary order.
constexpr int room_bonus = 8;  ///< In an order, a wide gap is where the remarks would be.
constexpr int usual_pair = 1;  ///< Nearly every program writes the bases before the zone.
constexpr int late_zone = 4;   ///< Few write bases after the allegiance, and many the zone.
constexpr int out_of_the_running = -1'000'000;
constexpr int convincing = 7;  ///< Half points for each value.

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
  std::vector<ColumnReading> columns;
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
  Labeller(const Strips& strips, const Guidance& guidance)
      : strips_(strips), guidance_(guidance), readings_(strips, guidance) {}

  Labelling run(Rivals rivals) {
    std::vector<Contender> contenders = search_all();
    if (readings_.add_shared(choose(contenders).columns)) contenders = search_all();
    const Solution best = choose(contenders);
    Labelling result{layout_of(best), best.points / static_cast<double>(strips_.rows.size()),
                     best.strays};
    if (rivals == Rivals::needless) return result;
    for (const ColumnReading& column : best.columns) {
      if (column.values == 0 || (set_of(column.field) & unmistakable) != 0) continue;
      std::size_t strip = column.first;
      while (strip + 1 < column.end && readings_.is_blank_strip(strip)) ++strip;
      // Out of any order, a lead that is small beside the column's points may be chance.
      const int margin =
          std::max(near_tie, best.bonus > 0 || column.field == base_flags ? 0 : column.points / 4);
      const auto rival =
          best_without({column.field, strip, strip + 1}, contenders, best.total() - margin);
      if (!rival) continue;
      const auto other = std::ranges::find_if(
          rival->columns, [&](const ColumnReading& c) { return c.end > strip; });
      if (is_known(other->field) && std::ranges::count(other->fields(), column.field) == 0)
        result.rivals.push_back({column.field, other->field, layout_of(*rival)});
    }
    return result;
  }

 private:
  std::vector<Contender> search_all() const {
    std::vector<Contender> contenders;
    for (const Order& order : orders()) contenders.push_back({order, search(order, {})});
    return contenders;
  }

  /// What would be chosen if `banned` were ruled out, if its total is above `to_beat`.
  std::optional<Solution> best_without(const ColumnReading& banned,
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

  /// The open order first, unless the guidance is binding.
  std::vector<Order> orders() const {
    using enum Guidance::Weight;
    const int trust = guidance_.weight == hint ? 0 : 3 * static_cast<int>(strips_.rows.size());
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
    const ColumnReading* column = nullptr;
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

  bool may_take(const ColumnReading& column, const Order& order,
                const ColumnReading& banned) const {
    if (column.field == unnamed) return true;
    if (column.field == banned.field && column.first <= banned.first && banned.first < column.end)
      return false;
    const bool ordered = order.bonus > 0 && !order.floats(column.field);
    if (column.values == 0) return ordered && (column.points > 0 || column.roomy);
    // A few amber zones in subsector A look like its letter.
    if (column.field == subsector && !ordered &&
        column.values < std::max(4, static_cast<int>(strips_.rows.size())))
      return false;
    const bool any_text = column.field == name || column.field == remarks || column.field == sector;
    return (ordered && any_text) ||
           2 * (column.points + 1) >=
               (ordered ? order.least_half_points : convincing) * column.values;
  }

  static int pair_bonus(const Step& step, const ColumnReading& column) {
    if (column.field != zone) return 0;
    return ((step.taken & set_of(bases)) != 0 ? usual_pair : 0) +
           ((step.taken & set_of(allegiance)) != 0 && column.values > 0 ? late_zone : 0);
  }

  int points_in(const Order& order, const ColumnReading& column) const {
    if (column.field != unnamed)
      return column.points + (column.roomy && order.bonus > 0 ? room_bonus : 0);
    // Stray text costs nothing where the user has said to skip some.
    const bool is_expected = guidance_.weight == Guidance::Weight::binding &&
                             std::ranges::count(order.fields, unknown) > 0;
    return is_expected ? 0 : column.points;
  }

  /// A beam search from left to right.
  Solution search(const Order& order, const ColumnReading& banned) const {
    std::vector<std::vector<Step>> steps(readings_.strips() + 1);
    steps.front().emplace_back();
    for (std::size_t strip = 0; strip < readings_.strips(); ++strip) {
      for (const ColumnReading& column : readings_.starting_at(strip)) {
        if (!may_take(column, order, banned)) continue;
        const bool stray = column.field == unnamed;
        FieldSet against = 0;
        FieldSet taken = 0;
        for (const Field field : stray ? std::span<const Field>() : column.fields()) {
          against |= ruling_out(field, order);
          taken |= set_of(field);
        }
        const int points = points_in(order, column);
        for (const Step& step : steps[strip]) {
          if ((step.taken & against) != 0) continue;
          offer(steps[column.end],
                {step.taken | taken, step.points + points + pair_bonus(step, column), &step,
                 &column});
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
    for (const ColumnReading& column : solution.columns) {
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
    for (ColumnReading& column : solution.columns) {
      if (column.field == unnamed) column.field = unknown;
    }
  }

  Layout layout_of(const Solution& solution) const {
    Layout layout{.separator = strips_.separator, .habits = guidance_.habits};
    bool in_stray = false;
    for (const ColumnReading& column : solution.columns) {
      const Field field = column.values == 0 && is_known(column.field) ? unnamed : column.field;
      const bool fixed = layout.separator == 0;
      // A gap goes with the column before it, in which text will then show as a misfit.
      const Field before = layout.fields.empty() ? name : layout.fields.back();
      const bool gap = readings_.starting_at(column.first).front().roomy &&
                       column.end == column.first + 1 && before != name;
      const bool more_stray = in_stray && !is_known(field) && column.values > 0;
      if (fixed && (gap || more_stray)) continue;
      in_stray = !is_known(field) && column.values > 0;
      layout.fields.insert(layout.fields.end(), fixed ? 1 : column.end - column.first, field);
      if (!column.sharing.empty())
        layout.shared.emplace_back(column.sharing.begin(), column.sharing.end());
      if (fixed) layout.starts.push_back(strips_.starts[column.first]);
      layout.run_together |= readings_.cuts_a_word(column.first);
    }
    return layout;
  }

  const Strips& strips_;
  const Guidance& guidance_;
  ColumnReadings readings_;
};

}  // namespace

Labelling label(const Strips& strips, const Guidance& guidance, Rivals rivals) {
  return Labeller(strips, guidance).run(rivals);
}

}  // namespace starlane::formats
