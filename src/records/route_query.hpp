#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"

namespace starlane::records {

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
  std::int64_t offset = 0;  ///< So many are passed over, in that order.
  std::int64_t limit = std::numeric_limits<std::int64_t>::max();

  friend bool operator==(const RouteQuery&, const RouteQuery&) = default;
};

}  // namespace starlane::records
