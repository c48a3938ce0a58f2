#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/trade/results.hpp"
#include "store/encoding/path_codec.hpp"
#include "store/reading/run_connection.hpp"
#include "store/sqlite/sql.hpp"
#include "store/tables/keys.hpp"
#include "store/tables/runs.hpp"
#include "store/tables/span_rows.hpp"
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

/// What it takes to make sense of a run's rows of routes. Its readers can share it.
struct RouteLayout {
  RouteLayout(RunConnection& source, const Hexes& hexes);

  std::size_t worlds;
  PathCodec codec;
  std::vector<Payload> payloads;
  SpanMap spans;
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
  Cancellation& cancellation() { return source_.cancellation(); }
  [[noreturn]] void fail_as_damaged() const { source_.fail_as_damaged(); }

  /// Reading routes in ascending order with few gaps is fastest.
  StoredRoute read(RouteId id);
  void for_each(RouteRange range, auto visit) {
    visit_while(range, [&](const StoredRoute& route) {
      visit(route);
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

  /// Ascending ranges that hold, among others, every route whose path has all of `worlds`.
  std::vector<RouteRange> ranges_touching(std::span<const WorldId> worlds);

  /// Visits each block of routes with the `PackedList` of the worlds on their paths. Of a
  /// block that the run shares only in part, it visits each part with the list of the whole.
  void for_each_block(const std::function<void(RouteRange, std::string_view)>& visit);

 private:
  /// For the routes and blocks in one database.
  struct RowQueries {
    explicit RowQueries(Connection& connection);

    Statement rows_from;
    Statement accepted_rows;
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
        if (!visit(move_to(RouteId{range.first.value + done}))) return false;
      }
      return true;
    });
  }

  /// Only within `RunConnection::read`.
  StoredRoute move_to(RouteId id);
  bool scan_rows(const Span& span, std::span<const WorldId> worlds,
                 const std::function<bool(const StoredRoute&)>& visit);
  StoredRoute route_in(const Statement& row, RouteId id) const;

  RunConnection& source_;
  RunId run_;
  std::int64_t count_;
  std::shared_ptr<const RouteLayout> layout_;
  RowQueries own_;
  /// In the same database, unless the run is in a scratch one.
  std::map<const Connection*, RowQueries> shared_;
  Statement routes_of_world_;
  Span span_;                             ///< Of the route that was read last.
  std::optional<std::int64_t> current_;   ///< The row that `rows_from` is at,
  std::int64_t current_transaction_ = 0;  ///< if this transaction is still open.
  std::string packed_path_;               ///< Of the route that `read` gave, whose row may be gone.
  std::string last_text_;                 ///< What `stops_` were decoded from.
  std::vector<WorldId> stops_;
};

}  // namespace starlane::store
