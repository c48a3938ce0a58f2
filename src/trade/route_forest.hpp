#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "starlane/trade/results.hpp"

namespace starlane::trade {

using WaypointId = Id<struct WaypointKind>;

struct Waypoint {
  WorldId world;
  WaypointId before;  ///< None at the origin.
};

/// Consecutive routes of a run, as it finds them. An origin's paths share their beginnings, which
/// makes this a fraction of the size of a `RouteBatch`.
struct RouteForest {
  /// Here, `first_stop` numbers the waypoint at which a route's path *ends*.
  std::vector<Route> routes;
  IdVector<WaypointId, Waypoint> waypoints;
  std::int64_t pairs_done = 0;

  static WaypointId end_of(const Route& route) { return WaypointId{route.first_stop}; }

  std::size_t bytes() const {
    return (routes.capacity() * sizeof(Route)) + (waypoints.capacity() * sizeof(Waypoint));
  }
};

/// The ledger and the store read a forest at the same time.
using SharedForest = std::shared_ptr<const RouteForest>;

/// The same routes, each with its whole path.
RouteBatch spelled_out(const RouteForest& forest);

}  // namespace starlane::trade
