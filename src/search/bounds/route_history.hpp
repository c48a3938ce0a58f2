#pragma once

#include <span>

#include "search/graph/ids.hpp"

namespace starlane::search {

using PastRouteId = Id<struct PastRouteKind>;

/// A route found earlier, as seen from one of its ends.
struct PastRoute {
  NodeId other_end;
  PastRouteId id;
  Cost cost;  ///< When it was found, or last re-heated.
};

/// Where a search gets historic routes from: memory, or a database.
/// A span that is returned lasts until the next call of the same function.
class RouteHistory {
 public:
  virtual ~RouteHistory() = default;

  /// Routes that start or end at `node`. Leaving some out only weakens the bounds.
  virtual std::span<const PastRoute> routes_at(NodeId node) = 0;

  /// The route's nodes from either end to the other; empty if they were not kept.
  virtual std::span<const NodeId> path(PastRouteId route) = 0;

  /// Hears that the route between `a` and `b` now costs less. A read-only history ignores it.
  virtual void reprice(NodeId /*a*/, NodeId /*b*/, PastRouteId /*route*/, Cost /*cost*/) {}
};

}  // namespace starlane::search
