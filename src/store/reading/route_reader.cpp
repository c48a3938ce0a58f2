#include "store/reading/route_reader.hpp"

#include <algorithm>

#include "store/encoding/packed_list.hpp"

namespace starlane::store {
namespace {

/// Selects the columns that `RouteReader::route_in` reads.
std::string routes_where(const std::string& condition) {
  return "SELECT key, origin, partner, cargo, parsecs, cost, path FROM route_rows WHERE " +
         condition;
}

}  // namespace

RouteReader::RouteReader(Connection& connection, const RunInfo& run, const Hexes& hexes)
    : connection_(connection),
      run_(run.id),
      count_(run.totals.traffic.routes),
      worlds_(hexes.size()),
      codec_(hexes),
      row_(connection, routes_where("key >= ?")),
      accepted_rows_(connection, routes_where("key >= ? AND key < ? AND accepts(?, origin, path)")),
      own_routes_(connection, "SELECT route_numbers FROM trade_rows WHERE key = ?") {
  Statement payload(connection,
                    "SELECT btn, credits, passengers, tons FROM cargo_rows "
                    "WHERE key BETWEEN ? AND ?");
  for (payload.with(row_key(run_), last_row_key(run_)); payload.step();) {
    payloads_.push_back({payload.small_integer(0),
                         {1, payload.integer(1), payload.integer(2), payload.integer(3)}});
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

StoredRoute RouteReader::read(RouteId id) {
  move_to(id);
  return route_in(row_, id);
}

bool RouteReader::scan(RouteRange range, std::span<const WorldId> worlds,
                       const std::function<bool(const StoredRoute&)>& visit) {
  if (worlds.empty()) {
    for (std::int64_t n = 0; n < range.count; ++n) {
      if (!visit(read(RouteId{range.first.value + n}))) return false;
    }
    return true;
  }
  std::int64_t seen = 0;
  RowFilter touches_all = [&](std::int64_t origin, std::string_view text) {
    ++seen;
    // A damaged row is let through, to be reported when it is read.
    return static_cast<std::size_t>(origin) >= worlds_ ||
           std::ranges::all_of(
               worlds, [&](WorldId world) { return codec_.touches(WorldId{origin}, text, world); });
  };
  const std::int64_t first = row_key(run_, range.first.value);
  Statement& row = accepted_rows_.with(first, first + range.count);
  for (row.lend(touches_all); row.step();) {
    if (!visit(route_in(row, RouteId{row.integer(0) - row_key(run_)}))) return false;
  }
  if (seen != range.count) connection_.fail_as_damaged();
  return true;
}

StoredRoute RouteReader::route_in(const Statement& row, RouteId id) const {
  const Payload& payload = payloads_[row.index(3, payloads_.size())];
  return {.id = id,
          .origin = WorldId{row.index(1, worlds_)},
          .partner = WorldId{row.index(2, worlds_)},
          .btn = payload.btn,
          .parsecs = Parsecs{row.small_integer(4)},
          .cost = Cost{row.integer(5)},
          .traffic = payload.traffic,
          .packed_path = row.text(6)};
}

std::span<const WorldId> RouteReader::path(const StoredRoute& route) {
  // An origin's paths begin alike. Where each jump is one byte, that part is not decoded again.
  const std::string_view text = route.packed_path;
  const bool comparable = stops_.size() == last_text_.size() + 1 && stops_.front() == route.origin;
  const std::size_t shared =
      comparable ? std::ranges::mismatch(text, last_text_).in1 - text.begin() : 0;
  const WorldId fork = comparable ? stops_[shared] : route.origin;
  stops_.resize(shared);
  last_text_ = text;
  if (!codec_.decode(fork, text.substr(shared), stops_) || stops_.back() != route.partner) {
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
