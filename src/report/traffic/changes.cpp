#include "report/traffic/changes.hpp"

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include "report/figures.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::TrafficChanges;

Columns ship_change_columns() {
  Columns columns = change_columns();
  for (const traffic::ShipClass ships : traffic::merchant_classes)
    columns.emplace_back(std::string(key_of(ships)) + "_change");
  return columns;
}

void add_ship_change(Row& row, const campaign::Change<traffic::ShipCounts>& change) {
  add_change(row, change.before.merchants(), change.after.merchants());
  for (const traffic::ShipClass ships : traffic::merchant_classes)
    row.emplace_back(change.after[ships] - change.before[ships]);
}

}  // namespace

Columns traffic_change_columns() {
  return WorldLabels::columns("", "World") + ship_change_columns() +
         Columns{{"danger_before", "Danger before"}, {"danger_after", "Danger after"}};
}

Columns sailings_change_columns() {
  return WorldLabels::columns("a", "Between") + WorldLabels::columns("b", "And") +
         ship_change_columns();
}

Row traffic_change_row(WorldLabels& places, const TrafficChanges::OfWorld& world) {
  Row row;
  places.add_cells(row, world.id);
  add_ship_change(row, world.ships);
  extend(row, {world.danger.before, world.danger.after});
  return row;
}

Row sailings_change_row(WorldLabels& places, const TrafficChanges::OfLink& link) {
  Row row;
  places.add_cells(row, link.a);
  places.add_cells(row, link.b);
  add_ship_change(row, link.ships);
  return row;
}

bool write_traffic_summary(Page& page, const campaign::Gazetteer& gazetteer,
                           const TrafficChanges& changes, std::size_t limit) {
  using World = TrafficChanges::OfWorld;
  WorldLabels places(gazetteer);
  bool has_more = false;
  const auto section = [&](const char* what, const auto& amount_of) {
    std::vector<World> worlds = changes.worlds;
    std::erase_if(worlds, [&](const World& world) { return amount_of(world) <= 0; });
    if (worlds.empty()) return;
    page.heading(text::counted(std::ssize(worlds), "world") + what);
    std::ranges::stable_sort(worlds, std::greater{}, amount_of);
    has_more = has_more || worlds.size() > limit;
    worlds.resize(std::min(worlds.size(), limit));
    if (worlds.empty()) return;
    Table table = page.table(traffic_change_columns());
    for (const World& world : worlds) table.row(traffic_change_row(places, world));
    table.finish();
  };
  section(" lost ships", [](const World& world) { return -TrafficChanges::gain(world); });
  section(" gained ships", [](const World& world) { return TrafficChanges::gain(world); });
  section(" became more dangerous",
          [](const World& world) { return world.danger.after - world.danger.before; });
  section(" became safer",
          [](const World& world) { return world.danger.before - world.danger.after; });
  return has_more;
}

}  // namespace starlane::report
