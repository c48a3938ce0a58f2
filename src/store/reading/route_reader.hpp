#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/trade/results.hpp"
#include "store/encoding/packed_list.hpp"
#include "store/encoding/path_codec.hpp"
#include "store/reading/run_connection.hpp"
#include "store/sqlite/sql.hpp"
#include "store/tables/keys.hpp"
#include "store/tables/route_packs.hpp"
#include "store/tables/runs.hpp"
#include "store/tables/span_rows.hpp"
#include "store/tables/world_shifts.hpp"
#include "trade/route_forest.hpp"

namespace starlane::store {

using trade::Payload;

struct StoredRoute : RouteRecord {
  std::string_view packed_path;  ///< Lasts until its reader reads another route.
};

/// Consecutive routes.
struct RouteRange {
  RouteId first;
  std::int64_t count = 0;
};

/// A block of routes, or the part of one that a run has. The lists are `PackedList`s of worlds, and
/// may name more than these routes have.
struct StoredBlock {
  RouteRange routes;
  std::string_view on_paths;
  std::string_view ends;
};

/// For each world, the blocks that may have a route that starts or ends there.
struct BlocksByEnd {
  using BlockId = Id<struct BlockKind>;

  IdVector<BlockId, RouteRange> blocks;
  IdVector<WorldId, PackedList<BlockId>> at;
};

/// What it takes to make sense of a run's rows of routes. Its readers can share it.
struct RouteLayout {
  RouteLayout(RunConnection& source, const Hexes& hexes);

  std::size_t worlds;
  PathCodec codec;
  std::vector<Payload> payloads;
  SpanMap spans;
  ShiftsByOwner shifts;
  mutable std::mutex indexing;
  mutable std::optional<BlocksByEnd> by_end;  ///< Made when it is first needed.
};

/// Reads the routes of one run.
class RouteReader {
 public:
  /// `source` must outlive the reader.
  RouteReader(RunConnection& source, std::shared_ptr<const RouteLayout> layout);
  RouteReader(RunConnection& source, const Hexes& hexes)
      : RouteReader(source, std::make_shared<const RouteLayout>(source, hexes)) {}

  /// Each call is a query of its own, unless one of these is held.
  RunConnection::Snapshot snapshot() const { return RunConnection::Snapshot(source_); }

  RouteRange all() const { return {RouteId{0}, count_}; }
  const std::vector<Payload>& payloads() const { return layout_->payloads; }
  const SpanMap& spans() const { return layout_->spans; }
  const ShiftsByOwner& shifts() const { return layout_->shifts; }
  Cancellation& cancellation() { return source_.cancellation(); }
  [[noreturn]] void fail_as_damaged() const { source_.fail_as_damaged(); }

  /// Reading routes in ascending order with few gaps is fastest.
  StoredRoute read(RouteId id);
  void for_each(RouteRange range, auto visit) {
    visit_while(range, [&](RouteId id, const RouteRow& row) {
      visit(route_of(id, row));
      return true;
    });
  }

  /// From origin to partner. Lasts until the next call.
  std::span<const WorldId> path(const StoredRoute& route);

  /// Visits the routes whose paths have all of `worlds`, ascending, while `visit` returns true.
  /// Returns whether it always did.
  bool scan(RouteRange range, std::span<const WorldId> worlds,
            const std::function<bool(const StoredRoute&)>& visit);

  /// Appends a route with its path, as the run gave it.
  void add_to(trade::RouteBatch& batch, RouteId id);

  /// The routes that start or end at `world`, ascending. The run must be finished.
  std::vector<RouteId> routes_at(WorldId world);

  /// The same as the run's sums list them, which only those of an earlier version do.
  std::optional<std::vector<RouteId>> listed_routes_at(WorldId world);

  /// Ascending ranges that hold, among others, every route whose path has all of `worlds`.
  std::vector<RouteRange> ranges_touching(std::span<const WorldId> worlds);

  /// `visit` may read routes, but no blocks.
  void for_each_block(const std::function<void(const StoredBlock&)>& visit);

 private:
  /// For the routes and blocks in one database.
  struct RowQueries {
    explicit RowQueries(Connection& connection);

    PackReader packs;
    Statement blocks_from;
  };

  /// Only within `RunConnection::read`.
  RowQueries& queries_for(const Span& span) {
    if (span.owner() == run_) return own_;
    Connection& connection = source_.rows_of(span.owner());
    return shared_.try_emplace(&connection, connection).first->second;
  }

  bool visit_while(RouteRange range, auto visit) {
    std::int64_t done = 0;
    return source_.read([&](Connection& /*connection*/) {
      for (; done < range.count; ++done) {
        const RouteId id{range.first.value + done};
        if (!visit(id, row_of(id, range.count - done))) return false;
      }
      return true;
    });
  }

  /// Only within `RunConnection::read`. `wanted` routes are expected to be read from this one on.
  RouteRow row_of(RouteId id, std::int64_t wanted) {
    if (id < held_.first || id.value >= held_.end()) hold_pack_of(id, wanted);
    const RouteRow row = pack_[static_cast<std::size_t>(held_.key_of(id.value) - pack_key_)];
    if (row.origin.value >= layout_->worlds || row.partner.value >= layout_->worlds ||
        row.payload.value >= payloads().size()) {
      fail_as_damaged();
    }
    return row;
  }

  StoredRoute route_of(RouteId id, const RouteRow& row) const {
    const Payload& payload = payloads()[row.payload.value];
    return {{id, row.origin, row.partner, payload.btn, row.parsecs, row.cost, payload.traffic},
            row.path};
  }

  /// Null if its rows number the worlds as this run does.
  const WorldShifts* shifts_of(const Span& span) const;
  void hold_pack_of(RouteId id, std::int64_t wanted);
  const BlocksByEnd& blocks_by_end();
  void expect_routes_at(WorldId world, std::size_t count);

  RunConnection& source_;
  RunId run_;
  std::int64_t count_;
  std::shared_ptr<const RouteLayout> layout_;
  RowQueries own_;
  /// In the same database, unless the run is in a scratch one.
  std::map<const Connection*, RowQueries> shared_;
  Statement routes_of_world_;
  RoutePack pack_;  ///< Rows never change, so it outlasts the transaction that read it.
  std::int64_t pack_key_ = 0;
  std::uint32_t packs_read_ = 0;
  Span held_;              ///< Routes of the run that are in `pack_`.
  std::string last_text_;  ///< What `stops_` were decoded from.
  std::vector<WorldId> stops_;
};

}  // namespace starlane::store
