#include "trade/route_forest.hpp"

#include <cassert>

namespace starlane::trade {

RouteBatch to_batch(const RouteForest& forest) {
  RouteBatch batch{.pairs_done = forest.pairs_done};
  batch.routes.reserve(forest.routes.size());
  for (const ForestRoute& route : forest.routes) {
    const auto& [btn, traffic] = forest.payloads[route.payload];
    const auto first_stop = static_cast<std::uint32_t>(batch.stops.size());
    batch.routes.push_back({route.origin, route.partner, btn, route.parsecs, route.cost, traffic,
                            first_stop, route.jumps});
    batch.stops.resize(first_stop + route.jumps + 1);
    auto stop = batch.stops.rbegin();
    for (ForestHopId at = route.end; at.valid(); at = forest.hops[at].before) {
      *stop++ = forest.hops[at].world;
    }
    assert(stop - batch.stops.rbegin() == route.jumps + 1);
    assert(batch.stops[first_stop] == route.origin && batch.stops.back() == route.partner);
  }
  return batch;
}

}  // namespace starlane::trade
