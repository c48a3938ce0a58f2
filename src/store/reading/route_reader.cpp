#include "store/reading/route_reader.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "store/encoding/packed_list.hpp"

namespace starlane::store {
namespace {

/// Selects the columns that `RouteReader::route_in` reads.
std::string routes_where(const std::string& condition) {
  return "SELECT key, origin, partner, cargo, parsecs, cost, path FROM route_rows WHERE " +
         condition;
}

std::vector<Payload> read_payloads(Connection& connection, RunId run) {
  std::vector<Payload> payloads;
  Statement row(connection,
                "SELECT key, btn, credits, passengers, tons FROM cargo_rows "
                "WHERE key BETWEEN ? AND ?");
  for (row.with(row_key(run), last_row_key(run)); row.step();) {
    if (row.integer(0) != row_key(run, std::ssize(payloads))) connection.fail_as_damaged();
    payloads.push_back({row.small_integer(1), {1, row.integer(2), row.integer(3), row.integer(4)}});
  }
  return payloads;
}

}  // namespace

RouteLayout::RouteLayout(RunConnection& source, const Hexes& hexes)
    : worlds(hexes.size()),
      codec(hexes),
      payloads(source.read([&](Connection& rows) { return read_payloads(rows, source.run().id); })),
      spans(source.read([&](Connection& rows) {
        return SpanMap(rows, source.run().id, source.run().totals.traffic.routes);
      })) {}

RouteReader::RowQueries::RowQueries(Connection& connection)
    : rows_from(connection, routes_where("key >= ?")),
      accepted_rows(connection, routes_where("key >= ? AND key < ? AND accepts(origin, path)")),
      blocks_from(connection,
                  "SELECT key, routes, worlds FROM block_rows "
                  "WHERE key >= (SELECT max(key) FROM block_rows WHERE key <= ?)") {}

RouteReader::RouteReader(RunConnection& source, std::shared_ptr<const RouteLayout> layout)
    : source_(source),
      run_(source.run().id),
      count_(source.run().totals.traffic.routes),
      layout_(std::move(layout)),
      own_(source.read([](Connection& connection) { return RowQueries(connection); })),
      routes_of_world_(source.read([](Connection& connection) {
        return Statement(connection,
                         "SELECT route_numbers, own_routes FROM trade_rows WHERE key = ?");
      })) {}

StoredRoute RouteReader::move_to(RouteId id) {
  if (id.value >= count_) source_.fail_as_damaged();
  const std::int64_t transaction = source_.transaction_number();
  if (std::exchange(current_transaction_, transaction) != transaction) current_ = {};
  if (id < span_.first || id.value >= span_.end()) span_ = spans().at(id);
  Statement& row = queries_for(span_).rows_from;
  if (const std::int64_t key = span_.key_of(id.value); key != current_) {
    if (std::exchange(current_, {}) != key - 1) row.with(key);
    if (!row.step() || row.integer(0) != key) source_.fail_as_damaged();
    current_ = key;
  }
  return route_in(row, id);
}

StoredRoute RouteReader::read(RouteId id) {
  return source_.read([&](Connection& /*connection*/) {
    StoredRoute route = move_to(id);
    route.packed_path = packed_path_.assign(route.packed_path);
    return route;
  });
}

bool RouteReader::scan(RouteRange range, std::span<const WorldId> worlds,
                       const std::function<bool(const StoredRoute&)>& visit) {
  if (worlds.empty()) return visit_while(range, std::cref(visit));
  const auto snapshot = this->snapshot();
  return std::ranges::all_of(spans().of(range.first, range.count),
                             [&](const Span& span) { return scan_rows(span, worlds, visit); });
}

bool RouteReader::scan_rows(const Span& span, std::span<const WorldId> worlds,
                            const std::function<bool(const StoredRoute&)>& visit) {
  std::int64_t unseen = 0;
  const RowFilter touches_all = [&](std::int64_t origin, std::string_view text) {
    --unseen;
    // A damaged row is let through, to be reported when it is read.
    return static_cast<std::size_t>(origin) >= layout_->worlds ||
           std::ranges::all_of(worlds, [&](WorldId world) {
             return layout_->codec.touches(WorldId{origin}, text, world);
           });
  };
  std::int64_t next = span.source;
  const std::int64_t end = next + span.count;
  return source_.read([&](Connection& connection) {
    unseen = end - next;
    Statement& row = queries_for(span).accepted_rows.with(next, end);
    for (row.filter_by(touches_all); row.step();) {
      const std::int64_t key = row.integer(0);
      if (key < next) connection.fail_as_damaged();
      next = key + 1;
      if (!visit(route_in(row, RouteId{span.first.value + key - span.source}))) return false;
    }
    if (unseen != 0) connection.fail_as_damaged();
    return true;
  });
}

StoredRoute RouteReader::route_in(const Statement& row, RouteId id) const {
  const Payload& payload = payloads()[row.index(3, payloads().size())];
  return {{.id = id,
           .origin = WorldId{row.index(1, layout_->worlds)},
           .partner = WorldId{row.index(2, layout_->worlds)},
           .btn = payload.btn,
           .parsecs = Parsecs{row.small_integer(4)},
           .cost = Cost{row.integer(5)},
           .traffic = payload.traffic},
          row.blob(6)};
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
  if (!layout_->codec.decode(fork, text.substr(shared), stops_) || route.origin == route.partner ||
      stops_.back() != route.partner) {
    source_.fail_as_damaged();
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
  assert(source_.run().finished && world.value < layout_->worlds);
  return source_.read([&](Connection& connection) {
    Statement& row = routes_of_world_.with(row_key(run_, world.value));
    if (!row.step() || !PackedList<RouteId>::is_sound(row.blob(0))) connection.fail_as_damaged();
    std::vector<RouteId> routes = PackedList<RouteId>::unpack(row.blob(0));
    if (std::ssize(routes) != row.integer(1)) connection.fail_as_damaged();
    return routes;
  });
}

std::vector<RouteRange> RouteReader::ranges_touching(std::span<const WorldId> worlds) {
  std::vector<RouteRange> ranges;
  for_each_block([&](RouteRange block, std::string_view on_paths) {
    const auto touched = [&](WorldId world) {
      return PackedList<WorldId>::contains(on_paths, world);
    };
    if (std::ranges::all_of(worlds, touched)) ranges.push_back(block);
  });
  return ranges;
}

void RouteReader::for_each_block(const std::function<void(RouteRange, std::string_view)>& visit) {
  std::int64_t done = 0;
  source_.read([&](Connection& connection) {
    for (const Span& span : spans().of(RouteId{done}, count_ - done)) {
      Statement& row = queries_for(span).blocks_from;
      for (row.with(span.source); done < span.end();) {
        if (!row.step() || !PackedList<WorldId>::is_sound(row.blob(2)))
          connection.fail_as_damaged();
        const std::int64_t skipped = span.key_of(done) - row.integer(0);
        const auto left = static_cast<std::int64_t>(row.index(1, rows_per_owner)) - skipped;
        const bool may_skip = spans().is_stored() && done == span.first.value;
        if (left <= 0 || (skipped != 0 && !may_skip) || skipped < 0) connection.fail_as_damaged();
        const std::int64_t routes = std::min(left, span.end() - done);
        visit({RouteId{done}, routes}, row.blob(2));
        done += routes;
      }
    }
  });
}

}  // namespace starlane::store
