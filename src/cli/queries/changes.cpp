#include "cli/queries/changes.hpp"

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "cli/queries/figures.hpp"
#include "trade/economy.hpp"

namespace starlane::cli {
namespace {

Columns flow_change_columns() {
  return Places::columns("a", "Between") + Places::columns("b", "And") + change_columns();
}

}  // namespace

Changes::Changes(store::Comparison comparison)
    : comparison_(std::move(comparison)), places_(comparison_.gazetteer) {
  for (const WorldId id : comparison_.worlds.ids()) {
    const store::WorldChange& world = comparison_.worlds[id];
    if (world.before.own != world.after.own || world.before.through != world.after.through) {
      worlds_.push_back(id);
    }
  }
  const auto by_gain = [this](const auto& item) { return this->gain(item); };
  std::ranges::stable_sort(worlds_, {}, by_gain);
  std::ranges::stable_sort(comparison_.links, {}, by_gain);
  std::ranges::stable_sort(comparison_.pairs, {}, by_gain);
}

std::int64_t Changes::gain(WorldId world) const {
  const store::WorldChange& change = comparison_.worlds[world];
  return trade::port_trade(change.after) - trade::port_trade(change.before);
}

Fate Changes::fate(const store::FlowChange& pair) const {
  if (pair.routes.before == 0) return Fate::started;
  if (pair.routes.after > 0) return Fate::changed;
  const auto is_open = [&](WorldId world) {
    return comparison_.worlds[world].exists.after && !comparison_.worlds[world].after.closed;
  };
  return is_open(pair.a) && is_open(pair.b) ? Fate::stopped : Fate::closed;
}

Columns Changes::world_columns() {
  return Places::columns("", "World") + change_columns() +
         Columns{{"own_change", "Own trade", Digits::change},
                 {"through_change", "Through trade", Digits::change},
                 {"partners_change", "Partners", Digits::change}};
}

Columns Changes::link_columns() {
  return flow_change_columns() + Columns{{"routes_before"}, {"routes_after"}};
}

Columns Changes::pair_columns() { return flow_change_columns() + Columns{{"fate"}}; }

Row Changes::world_row(WorldId world) {
  const trade::WorldTrade& before = comparison_.worlds[world].before;
  const trade::WorldTrade& after = comparison_.worlds[world].after;
  Row row;
  places_.add_cells(row, world);
  add_change(row, trade::port_trade(before), trade::port_trade(after));
  extend(row,
         {trade::own_trade(after) - trade::own_trade(before),
          after.through.credits - before.through.credits, after.own.routes - before.own.routes});
  return row;
}

Row Changes::link_row(const store::FlowChange& link) {
  Row row = flow_row(link);
  extend(row, {link.routes.before, link.routes.after});
  return row;
}

Row Changes::pair_row(const store::FlowChange& pair) {
  static constexpr auto words =
      std::to_array<std::string_view>({"closed", "stopped", "started", "changed"});
  Row row = flow_row(pair);
  row.emplace_back(words[static_cast<std::size_t>(fate(pair))]);
  return row;
}

Row Changes::flow_row(const store::FlowChange& flow) {
  Row row;
  places_.add_cells(row, flow.a);
  places_.add_cells(row, flow.b);
  add_change(row, flow.before, flow.after);
  return row;
}

}  // namespace starlane::cli
