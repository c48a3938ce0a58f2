#pragma once

#include <span>

#include "records/ids.hpp"
#include "starlane/trade/results.hpp"

namespace starlane::records {

/// What a run keeps of a route, besides its path.
struct RouteRecord {
  RouteId id;
  WorldId origin;
  WorldId partner;
  int btn = 0;
  Parsecs parsecs;
  Cost cost;  ///< When it was found.
  trade::Traffic traffic;

  WorldId other_end(WorldId end) const { return end == origin ? partner : origin; }
};

/// A route that a query found.
struct Match {
  RouteRecord route;
  std::span<const WorldId> path;  ///< From origin to partner.
};

}  // namespace starlane::records
