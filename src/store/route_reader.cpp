#include "store/route_reader.hpp"

#include <algorithm>

#include "store/packed_list.hpp"

namespace starlane::store {

RouteReader::RouteReader(Connection& connection, const RunInfo& run, const Hexes& hexes)
    : connection_(connection),
      run_(run.id),
      count_(run.totals.traffic.routes),
      worlds_(hexes.size()),
      codec_(hexes),
      row_(connection,
           "SELECT key, origin, partner, cargo, parsecs, cost, path FROM route_rows "
           "WHERE key >= ?"),
      own_routes_(connection, "SELECT route_numbers FROM trade_rows WHERE key = ?") {
  Statement cargo(connection,
                  "SELECT btn, credits, passengers, tons FROM cargo_rows "
                  "WHERE key BETWEEN ? AND ?");
  for (cargo.with(row_key(run_), last_row_key(run_)); cargo.step();) {
    cargoes_.push_back(
        {cargo.small_integer(0), {1, cargo.integer(1), cargo.integer(2), cargo.integer(3)}});
  }
}

void RouteReader::move_to(RouteId id) {
  if (id.value >= count_) connection_.fail_as_damaged();
  if (id == current_) return;
  const std::int64_t key = row_key(run_, id.value);
  if (!current_.valid() || id.value != current_.value + 1) row_.with(key);
  if (!row_.step() || row_.integer(0) != key) connection_.fail_as_damaged();
  current_ = id;
}

bool RouteReader::touches(RouteId id, std::span<const WorldId> worlds) {
  move_to(id);
  return std::ranges::all_of(worlds, [&](WorldId world) {
    return codec_.touches(WorldId{row_.index(1, worlds_)}, row_.text(6), world);
  });
}

StoredRoute RouteReader::read(RouteId id) {
  move_to(id);
  const Cargo& cargo = cargoes_[row_.index(3, cargoes_.size())];
  return {.id = id,
          .origin = WorldId{row_.index(1, worlds_)},
          .partner = WorldId{row_.index(2, worlds_)},
          .btn = cargo.btn,
          .parsecs = Parsecs{row_.small_integer(4)},
          .cost = Cost{row_.integer(5)},
          .traffic = cargo.traffic,
          .packed_path = row_.text(6)};
}

std::span<const WorldId> RouteReader::path(const StoredRoute& route) {
  stops_.clear();
  if (!codec_.decode(route.origin, route.packed_path, stops_) || stops_.back() != route.partner) {
    connection_.fail_as_damaged();
  }
  return stops_;
}

void RouteReader::add_to(trade::RouteBatch& batch, RouteId id) {
  const StoredRoute route = read(id);
  const std::span<const WorldId> stops = path(route);
  batch.routes.push_back({.origin = route.origin,
                          .partner = route.partner,
                          .btn = route.btn,
                          .parsecs = route.parsecs,
                          .cost = route.cost,
                          .traffic = route.traffic,
                          .first_stop = static_cast<std::uint32_t>(batch.stops.size()),
                          .jumps = static_cast<std::uint32_t>(stops.size() - 1)});
  batch.stops.insert(batch.stops.end(), stops.begin(), stops.end());
}

std::vector<RouteId> RouteReader::routes_at(WorldId world) {
  if (!own_routes_.with(row_key(run_, world.value)).step()) connection_.fail_as_damaged();
  return PackedList<RouteId>::unpack(own_routes_.text(0));
}

std::vector<RouteRange> RouteReader::ranges_touching(std::span<const WorldId> worlds) {
  std::vector<RouteRange> ranges;
  Statement block(connection_,
                  "SELECT key, routes, worlds FROM block_rows WHERE key BETWEEN ? AND ?");
  for (block.with(row_key(run_), last_row_key(run_)); block.step();) {
    const auto touched = [&](WorldId world) {
      return PackedList<WorldId>::contains(block.text(2), world);
    };
    if (std::ranges::all_of(worlds, touched)) {
      ranges.push_back({RouteId{block.integer(0) - row_key(run_)}, block.integer(1)});
    }
  }
  return ranges;
}

}  // namespace starlane::store
