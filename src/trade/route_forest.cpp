#include "trade/route_forest.hpp"

namespace starlane::trade {

RouteBatch spelled_out(const RouteForest& forest) {
  RouteBatch batch{.routes = forest.routes, .pairs_done = forest.pairs_done};
  std::size_t stops = 0;
  for (const Route& route : batch.routes) stops += route.jumps + 1;
  batch.stops.resize(stops);

  std::uint32_t first = 0;
  for (Route& route : batch.routes) {
    WaypointId at = RouteForest::end_of(route);
    route.first_stop = first;
    first += route.jumps + 1;
    for (std::uint32_t place = first; at.valid(); at = forest.waypoints[at].before) {
      batch.stops[--place] = forest.waypoints[at].world;
    }
  }
  return batch;
}

}  // namespace starlane::trade
