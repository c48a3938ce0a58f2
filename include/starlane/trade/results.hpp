#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "starlane/galaxy/world.hpp"

namespace starlane::trade {

/// What some routes carry in a year.
struct Traffic {
  std::int64_t routes = 0;
  std::int64_t credits = 0;
  std::int64_t passengers = 0;
  std::int64_t tons = 0;

  /// Throws `Error` on overflow.
  Traffic& operator+=(const Traffic& other);
  friend bool operator==(const Traffic&, const Traffic&) = default;
};

struct Route {
  WorldId origin;
  WorldId partner;
  int btn = 0;      ///< At the parsecs travelled.
  Parsecs parsecs;  ///< Travelled.
  Cost cost;        ///< When it was found.
  Traffic traffic;
  std::uint32_t first_stop = 0;  ///< Where its path starts in the batch's `stops`.
  std::uint32_t jumps = 0;
  friend bool operator==(const Route&, const Route&) = default;
};

/// Consecutive routes of a run. Paths share one array so that a route costs no allocation.
struct RouteBatch {
  std::vector<Route> routes;
  std::vector<WorldId> stops;
  std::int64_t pairs_done = 0;  ///< Reachable pairs dealt with since the run began.

  /// From origin to partner, both included.
  std::span<const WorldId> path(const Route& route) const {
    return std::span(stops).subspan(route.first_stop, route.jumps + 1);
  }
};

struct WorldTrade {
  int wtn = 0;
  int importance = 0;
  bool closed = false;
  Traffic own;      ///< Routes that start or end here, whole. The world books half of the credits.
  Traffic through;  ///< Routes that pass through.
  friend bool operator==(const WorldTrade&, const WorldTrade&) = default;
};

struct LinkTrade {
  WorldId a;  ///< Before `b` in world order.
  WorldId b;
  Cost first_cost;
  Cost cost;
  Traffic traffic;
  friend bool operator==(const LinkTrade&, const LinkTrade&) = default;
};

struct Totals {
  std::int64_t worlds = 0;
  std::int64_t links = 0;
  std::int64_t pairs = 0;  ///< Once the run is over: `unreachable + too_long + traffic.routes`.
  std::int64_t unreachable = 0;
  std::int64_t too_long = 0;
  std::int64_t jumps = 0;
  Cost cost;
  Traffic traffic;
  friend bool operator==(const Totals&, const Totals&) = default;
};

struct Results {
  Totals totals;
  IdVector<WorldId, WorldTrade> worlds;
  /// The links that carry trade, by `a` and then `b`. All others still have their first cost.
  std::vector<LinkTrade> links;
  friend bool operator==(const Results&, const Results&) = default;
};

}  // namespace starlane::trade
