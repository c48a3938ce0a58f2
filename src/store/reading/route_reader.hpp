#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/trade/results.hpp"
#include "store/encoding/path_codec.hpp"
#include "store/sqlite/sql.hpp"
#include "store/tables/keys.hpp"
#include "store/tables/runs.hpp"
#include "trade/route_forest.hpp"

namespace starlane::store {

using trade::Payload;

struct StoredRoute {
  RouteId id;
  WorldId origin;
  WorldId partner;
  int btn = 0;
  Parsecs parsecs;
  Cost cost;  ///< When it was found.
  trade::Traffic traffic;
  std::string_view packed_path;  ///< Lasts until its reader reads another route.

  WorldId other_end(WorldId end) const { return end == origin ? partner : origin; }
};

/// Consecutive routes.
struct RouteRange {
  RouteId first;
  std::int64_t count = 0;
};

/// Reads the routes of one run.
class RouteReader {
 public:
  RouteReader(Connection& connection, const RunInfo& run, const Hexes& hexes);

  RouteRange all() const { return {RouteId{0}, count_}; }
  const std::vector<Payload>& payloads() const { return payloads_; }

  /// Reading routes in ascending order with few gaps is fastest.
  StoredRoute read(RouteId id);
  void for_each(RouteRange range, auto visit) {
    for (std::int64_t n = 0; n < range.count; ++n) visit(read(RouteId{range.first.value + n}));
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

 private:
  void move_to(RouteId id);
  StoredRoute route_in(const Statement& row, RouteId id) const;

  Connection& connection_;
  RunId run_;
  std::int64_t count_;
  std::size_t worlds_;
  PathCodec codec_;
  std::vector<Payload> payloads_;
  Statement row_;
  RouteId current_;  ///< The route that `row_` is at.
  Statement accepted_rows_;
  Statement own_routes_;
  std::string last_text_;  ///< What `stops_` were decoded from.
  std::vector<WorldId> stops_;
};

}  // namespace starlane::store
