#include "report/traffic/tables.hpp"

#include <fmt/core.h>

#include <optional>
#include <string>

#include "galaxy/world_names.hpp"
#include "report/document/page.hpp"
#include "report/traffic/words.hpp"
#include "report/traffic/world_traffic.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

Columns world_traffic_columns(bool with_couriers) {
  return WorldLabels::columns("", "World") + ship_count_columns(with_couriers) +
         Columns{{"lure"}, {"guard"}, {"danger", "Danger"}, {"in_words", "In words", holds::text}};
}

Columns link_sailings_columns(bool with_couriers) {
  return WorldLabels::columns("a", "Between") + WorldLabels::columns("b", "And") +
         Columns{{"parsecs", "Parsecs"}} + sailings_columns(with_couriers);
}

Columns hunting_ground_columns() {
  return WorldLabels::columns("", "World") + Columns{{"jumps", "Jumps"},
                                                     {"parsecs"},
                                                     {"uwp", "UWP", holds::text},
                                                     {"prey"},
                                                     {"prey_in_words", "Prey", holds::text},
                                                     {"lure", "Lure"},
                                                     {"guard", "Guard"},
                                                     {"danger", "Danger"},
                                                     {"why", "Guard from", holds::text}};
}

void write_grounds(Table table, const campaign::Run& run, const campaign::HuntingGrounds& found) {
  WorldLabels places(run.gazetteer());
  for (const campaign::HuntingGround& ground : found.grounds) {
    const traffic::Danger& danger = ground.danger;
    const std::string prey = frequency_in_words(danger.prey, "ship");
    const std::string guard = guard_in_words(run.galaxy(), places, ground.id, danger);
    Row row;
    places.add_cells(row, ground.id);
    extend(row, {ground.jumps, ground.parsecs, run.galaxy().worlds()[ground.id].uwp, danger.prey,
                 prey, danger.lure, danger.guard, danger.level, guard});
    table.row(row);
  }
  table.finish();
}

}  // namespace

void write_traffic(const Output& output, const campaign::Run& run,
                   std::span<const campaign::TrafficFigures> worlds, bool with_couriers) {
  Table table(output, world_traffic_columns(with_couriers));
  WorldLabels places(run.gazetteer());
  Row row;
  for (const auto& [id, calls, danger] : worlds) {
    const std::string words = frequency_in_words(calls.merchants(), "ship");
    row.clear();
    places.add_cells(row, id);
    add_ship_counts(row, calls);
    extend(row, {danger.lure, danger.guard, danger.level, words});
    table.row(row);
  }
  table.finish();
}

void write_traffic(const Output& output, const campaign::Run& run,
                   std::span<const campaign::LinkSailings> links, bool with_couriers) {
  Table table(output, link_sailings_columns(with_couriers));
  WorldLabels places(run.gazetteer());
  Row row;
  for (const auto& [a, b, sailings] : links) {
    row.clear();
    places.add_cells(row, a);
    places.add_cells(row, b);
    row.emplace_back(run.gazetteer().distance(a, b));
    add_sailings(row, sailings);
    table.row(row);
  }
  table.finish();
}

Columns sailings_columns(bool with_couriers) {
  return ship_count_columns(with_couriers) +
         Columns{{"wait_days", "Wait, days", holds::number.or_null()},
                 {"liner_wait_days", holds::number.or_null()}};
}

void add_sailings(Row& row, const traffic::Sailings& sailings) {
  add_ship_counts(row, sailings.a_year());
  for (const auto carriers : {traffic::Carriers::any_ship, traffic::Carriers::liners}) {
    const std::optional<double> days = sailings.mean_wait(carriers);
    row.push_back(days ? Decimal{*days, 2} : Cell());
  }
}

void write_hunting_grounds(const Output& output, const campaign::Run& run, const Galaxy& galaxy,
                           const campaign::HuntingGrounds& found) {
  if (!is_for_people(output.format))
    return write_grounds({output, hunting_ground_columns()}, run, found);
  const campaign::Reach& reach = found.reach;
  Page page(output);
  page.heading(fmt::format("The best hunting grounds within {} of {}, at jump-{}",
                           text::counted(reach.jumps, "jump"), place_label(galaxy, reach.origin),
                           reach.rating.value));
  if (found.grounds.empty()) return page.paragraph("There are none.");
  write_grounds(page.table(hunting_ground_columns()), run, found);
}

Schema traffic_schema() {
  return array_of(row_of(world_traffic_columns(true)).named("TrafficFigures"));
}
Schema sailings_schema() {
  return array_of(row_of(link_sailings_columns(true)).named("LinkSailings"));
}
Schema hunting_grounds_schema() {
  return array_of(row_of(hunting_ground_columns()).named("HuntingGround"));
}

}  // namespace starlane::report
