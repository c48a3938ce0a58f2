#include "store/reading/route_reader.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>
#include <utility>

#include "base/id_set.hpp"

namespace starlane::store {
namespace {

constexpr std::uint32_t packs_between_checks = 16;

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

/// Gives a block's list of worlds the numbers of the run that reads it.
class ListShifter {
 public:
  explicit ListShifter(std::size_t worlds) : count_(worlds), worlds_(worlds) {}

  /// It lasts until the next call.
  std::string_view operator()(std::string_view list, const WorldShifts* shifts) {
    if (shifts == nullptr) return list;
    PackedList<WorldId>::for_each(list, [&](WorldId world) {
      if (const WorldId own = (*shifts)(world); own.value < count_) worlds_.insert(own);
    });
    shifted_.clear();
    worlds_.drain([this](WorldId world) { shifted_.push_back(world); });
    return shifted_.bytes();
  }

 private:
  std::size_t count_;
  IdSet<WorldId> worlds_;
  PackedList<WorldId> shifted_;
};

}  // namespace

RouteLayout::RouteLayout(RunConnection& source, const Hexes& hexes)
    : worlds(hexes.size()),
      codec(hexes),
      payloads(source.read([&](Connection& rows) { return read_payloads(rows, source.run().id); })),
      spans(source.read([&](Connection& rows) {
        return SpanMap(rows, source.run().id, source.run().totals.traffic.routes);
      })),
      shifts(source.read([&](Connection& rows) { return read_shifts(rows, source.run().id); })) {}

RouteReader::RowQueries::RowQueries(Connection& connection)
    : packs(connection),
      blocks_from(connection,
                  "SELECT key, routes, worlds, ifnull(ends, worlds) FROM block_rows "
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

const WorldShifts* RouteReader::shifts_of(const Span& span) const {
  const auto found = shifts().find(span.owner());
  return found != shifts().end() ? &found->second : nullptr;
}

void RouteReader::hold_pack_of(RouteId id, std::int64_t wanted) {
  if (id.value >= count_) source_.fail_as_damaged();
  // SQLite asks too, but does so little for a pack that it would ask too seldom.
  if (++packs_read_ % packs_between_checks == 0) cancellation().check();
  const Span& span = spans().at(id);
  const std::int64_t key = span.key_of(id.value);
  held_ = {};
  pack_key_ = queries_for(span).packs.read(key, std::min(wanted, span.end() - id.value), pack_);
  if (const WorldShifts* shifts = shifts_of(span)) pack_.renumber(*shifts);
  const std::int64_t first = std::max(pack_key_, span.source);
  const std::int64_t end = std::min(pack_key_ + std::ssize(pack_), span.source + span.count);
  held_ = {RouteId{id.value - (key - first)}, end - first, first};
}

StoredRoute RouteReader::read(RouteId id) {
  return source_.read([&](Connection& /*connection*/) { return route_of(id, row_of(id, 1)); });
}

bool RouteReader::scan(RouteRange range, std::span<const WorldId> worlds,
                       const std::function<bool(const StoredRoute&)>& visit) {
  return visit_while(range, [&](RouteId id, const RouteRow& row) {
    const auto is_on_path = [&](WorldId world) {
      return layout_->codec.touches(row.origin, row.path, world);
    };
    return !std::ranges::all_of(worlds, is_on_path) || visit(route_of(id, row));
  });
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
  const auto snapshot = this->snapshot();
  if (auto listed = listed_routes_at(world)) return *std::move(listed);
  std::vector<RouteId> routes;
  const BlocksByEnd& index = blocks_by_end();
  PackedList<BlocksByEnd::BlockId>::for_each(index.at[world].bytes(), [&](auto block) {
    for_each(index.blocks[block], [&](const StoredRoute& route) {
      if (route.origin == world || route.partner == world) routes.push_back(route.id);
    });
  });
  expect_routes_at(world, routes.size());
  return routes;
}

std::optional<std::vector<RouteId>> RouteReader::listed_routes_at(WorldId world) {
  assert(source_.run().finished && world.value < layout_->worlds);
  std::vector<RouteId> routes = source_.read([&](Connection& connection) {
    Statement& row = routes_of_world_.with(row_key(run_, world.value));
    const std::string_view list = row.step() ? row.blob(0) : "";
    if (!PackedList<RouteId>::is_sound(list)) connection.fail_as_damaged();
    return PackedList<RouteId>::unpack(list);
  });
  if (routes.empty()) return std::nullopt;
  expect_routes_at(world, routes.size());
  return routes;
}

/// A damaged index would lose routes in silence, but for the count in the run's sums.
void RouteReader::expect_routes_at(WorldId world, std::size_t count) {
  if (is_scratch(run_)) return;
  source_.read([&](Connection& connection) {
    Statement& row = routes_of_world_.with(row_key(run_, world.value));
    if (!row.step() || std::cmp_not_equal(count, row.integer(1))) connection.fail_as_damaged();
  });
}

const BlocksByEnd& RouteReader::blocks_by_end() {
  const std::scoped_lock lock(layout_->indexing);
  if (layout_->by_end) return *layout_->by_end;
  BlocksByEnd index;
  index.at.resize(layout_->worlds);
  for_each_block([&](const StoredBlock& block) {
    PackedList<WorldId>::for_each(block.ends, [&](WorldId world) {
      if (world.value >= layout_->worlds) fail_as_damaged();
      index.at[world].push_back(BlocksByEnd::BlockId{index.blocks.size()});
    });
    index.blocks.push_back(block.routes);
  });
  return layout_->by_end.emplace(std::move(index));
}

std::vector<RouteRange> RouteReader::ranges_touching(std::span<const WorldId> worlds) {
  std::vector<RouteRange> ranges;
  for_each_block([&](const StoredBlock& block) {
    const auto touched = [&](WorldId world) {
      return PackedList<WorldId>::contains(block.on_paths, world);
    };
    if (std::ranges::all_of(worlds, touched)) ranges.push_back(block.routes);
  });
  return ranges;
}

void RouteReader::for_each_block(const std::function<void(const StoredBlock&)>& visit) {
  ListShifter on_paths(layout_->worlds);
  ListShifter ends(layout_->worlds);
  std::int64_t done = 0;
  source_.read([&](Connection& connection) {
    for (const Span& span : spans().of(RouteId{done}, count_ - done)) {
      const WorldShifts* shifts = shifts_of(span);
      Statement& row = queries_for(span).blocks_from;
      for (row.with(span.source); done < span.end();) {
        if (!row.step() || !PackedList<WorldId>::is_sound(row.blob(2)) ||
            !PackedList<WorldId>::is_sound(row.blob(3))) {
          connection.fail_as_damaged();
        }
        const std::int64_t skipped = span.key_of(done) - row.integer(0);
        const auto left = static_cast<std::int64_t>(row.index(1, rows_per_owner)) - skipped;
        const bool may_skip = spans().is_stored() && done == span.first.value;
        if (left <= 0 || (skipped != 0 && !may_skip) || skipped < 0) connection.fail_as_damaged();
        const std::int64_t routes = std::min(left, span.end() - done);
        visit({{RouteId{done}, routes}, on_paths(row.blob(2), shifts), ends(row.blob(3), shifts)});
        done += routes;
      }
    }
  });
}

}  // namespace starlane::store
