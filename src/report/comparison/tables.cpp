#include "report/comparison/tables.hpp"

#include <fmt/core.h>

#include <array>
#include <string_view>
#include <utility>

#include "report/comparison/causes.hpp"
#include "report/comparison/handovers.hpp"
#include "report/figures.hpp"
#include "report/traffic/changes.hpp"
#include "trade/economy.hpp"

namespace starlane::report {
namespace {

Schema rows_schema(ChangeTable table) {
  constexpr std::array names{"WorldChange", "LinkChange",    "PairChange",    "Cause",
                             "Handover",    "TrafficChange", "SailingsChange"};
  const auto columns = [&] {
    if (table == ChangeTable::causes) return cause_columns();
    return table == ChangeTable::handovers ? handover_columns() : ChangeRows::columns(table);
  };
  return array_of(row_of(columns()).named(names.at(static_cast<std::size_t>(table))));
}

}  // namespace

std::vector<std::pair<std::string, ChangeTable>> change_tables() {
  using enum ChangeTable;
  return {{"worlds", worlds},    {"links", links},         {"pairs", pairs},
          {"causes", causes},    {"handovers", handovers}, {"traffic", ChangeTable::traffic},
          {"sailings", sailings}};
}

Columns ChangeRows::columns(ChangeTable table) {
  if (table == ChangeTable::traffic) return traffic_change_columns();
  if (table == ChangeTable::sailings) return sailings_change_columns();
  if (table == ChangeTable::worlds) {
    return WorldLabels::columns("", "World") + change_columns() +
           Columns{{"own_change", "Own trade", Digits::change},
                   {"through_change", "Through trade", Digits::change},
                   {"partners_change", "Partners", Digits::change}};
  }
  return WorldLabels::columns("a", "Between") + WorldLabels::columns("b", "And") +
         change_columns() +
         (table == ChangeTable::links
              ? Columns{{"routes_before"}, {"routes_after"}}
              : Columns{{"fate", holds::one_of("closed|stopped|started|changed")}});
}

Row ChangeRows::world_row(WorldId world) {
  const trade::WorldTrade& before = changes_.comparison.worlds[world].before;
  const trade::WorldTrade& after = changes_.comparison.worlds[world].after;
  Row row;
  places_.add_cells(row, world);
  add_change(row, trade::port_trade(before), trade::port_trade(after));
  extend(row,
         {trade::own_trade(after) - trade::own_trade(before),
          after.through.credits - before.through.credits, after.own.routes - before.own.routes});
  return row;
}

Row ChangeRows::link_row(const campaign::FlowChange& link) {
  Row row = flow_row(link);
  extend(row, {link.routes.before, link.routes.after});
  return row;
}

Row ChangeRows::pair_row(const campaign::FlowChange& pair) {
  static constexpr auto words =
      std::to_array<std::string_view>({"closed", "stopped", "started", "changed"});
  Row row = flow_row(pair);
  row.emplace_back(words[static_cast<std::size_t>(changes_.fate(pair))]);
  return row;
}

Row ChangeRows::traffic_row(const campaign::TrafficChanges::OfWorld& world) {
  return traffic_change_row(places_, world);
}

Row ChangeRows::sailings_row(const campaign::TrafficChanges::OfLink& link) {
  return sailings_change_row(places_, link);
}

Row ChangeRows::flow_row(const campaign::FlowChange& flow) {
  Row row;
  places_.add_cells(row, flow.a);
  places_.add_cells(row, flow.b);
  add_change(row, flow.before, flow.after);
  return row;
}

std::size_t write_change_table(const Output& output, const campaign::Changes& changes,
                               ChangeTable which, int limit, int offset, bool reverse) {
  if (which == ChangeTable::causes) return write_causes(output, changes, limit, offset);
  if (which == ChangeTable::handovers) return write_handovers(output, changes, limit, offset);
  ChangeRows rows(changes);
  Table table(output, ChangeRows::columns(which));
  std::size_t total = 0;
  const auto list = [&](const auto& items, auto row_of) {
    total = items.size();
    for (std::size_t at = offset; at < total && std::cmp_less(at - offset, limit); ++at) {
      table.row((rows.*row_of)(items[reverse ? total - 1 - at : at]));
    }
  };
  if (which == ChangeTable::worlds) list(changes.worlds, &ChangeRows::world_row);
  if (which == ChangeTable::links) list(changes.links(), &ChangeRows::link_row);
  if (which == ChangeTable::pairs) list(changes.pairs(), &ChangeRows::pair_row);
  if (which == ChangeTable::traffic) list(changes.traffic.worlds, &ChangeRows::traffic_row);
  if (which == ChangeTable::sailings) list(changes.traffic.links, &ChangeRows::sailings_row);
  table.finish();
  return total;
}

void write_changes_json(const Output& output, const campaign::Changes& changes, int limit) {
  const auto totals = [](const campaign::RunInfo& run) {
    JsonObject object;
    object.add("run", run.id.value).add("label", run.plan.label);
    for (const auto& [key, total] : keyed(run.totals)) object.add(key, total);
    return object.text();
  };
  // Written piece by piece, since there may be millions of pairs.
  output.write(fmt::format("{{\"before\": {},\n\"after\": {}\n", totals(changes.runs.before),
                           totals(changes.runs.after)));
  for (const auto& [key, table] : change_tables()) {
    output.write(fmt::format(", \"{}\": ", key));
    write_change_table(output.in(Format::json), changes, table, limit);
  }
  output.write("}\n");
}

Schema change_table_schema() {
  std::vector<Schema> tables;
  for (const auto& [key, table] : change_tables()) tables.push_back(rows_schema(table));
  return any_of(std::move(tables));
}

Schema changes_schema() {
  const Schema totals = (object_of({{"run", holds::integer, "0 for a trial or the sample."},
                                    {"label", holds::text}}) +
                         totals_schema())
                            .named("Totals");
  Schema changes = object_of({{"before", totals}, {"after", totals}});
  for (const auto& [key, table] : change_tables())
    changes.members.push_back({key, rows_schema(table)});
  return std::move(changes).named("Changes");
}

}  // namespace starlane::report
