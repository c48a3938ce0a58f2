#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "store/reading/link_index.hpp"
#include "store/reading/stored_run.hpp"

namespace starlane::store {

/// Both limits are included.
struct Interval {
  int least = std::numeric_limits<int>::min();
  int most = std::numeric_limits<int>::max();
  bool contains(std::int64_t number) const { return least <= number && number <= most; }
  friend bool operator==(Interval, Interval) = default;
};

enum class RouteOrder { found, btn, credits, passengers, tons, parsecs, jumps, cost, cost_now };

/// Picks the routes that meet every condition. Trade flows both ways, so no condition cares which
/// end of a route was its origin.
struct RouteQuery {
  std::vector<WorldId> ends;     ///< Each is an end.
  std::vector<WorldId> through;  ///< Each lies between the ends.
  std::optional<std::pair<WorldId, WorldId>> link;
  /// At least one end is in the area or, if `internal`, both. An empty vector is no condition.
  IdVector<WorldId, bool> area;
  bool internal = false;
  Interval btn;
  Interval parsecs;
  Interval jumps;

  RouteOrder order = RouteOrder::found;  ///< Figures come greatest first; equals as found.
  bool reverse = false;
  std::int64_t limit = std::numeric_limits<std::int64_t>::max();

  friend bool operator==(const RouteQuery&, const RouteQuery&) = default;
};

struct Match {
  StoredRoute route;
  std::span<const WorldId> path;  ///< From origin to partner.
};

/// Calls `visit` with each match, which lasts for that call. Unless they are to be sorted, matches
/// are not kept in memory. Returns their number.
std::int64_t find_routes(RouteReader& routes, const LinkIndex& links, const RouteQuery& query,
                         const std::function<void(const Match&)>& visit);

}  // namespace starlane::store
