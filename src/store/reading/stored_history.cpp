#include "store/reading/stored_history.hpp"

namespace starlane::store {

StoredHistory::StoredHistory(StoredRun& run)
    : routes_(run.routes()), known_(run.info().totals.worlds) {}

std::span<const search::PastRoute> StoredHistory::routes_at(search::NodeId node) {
  auto& known = known_[node];
  if (known) return *known;
  const auto snapshot = routes_.snapshot();
  const WorldId world{node.value};
  const std::vector<RouteId> ids = routes_.routes_at(world);
  std::vector<search::PastRoute> past;
  past.reserve(ids.size());
  for (const RouteId id : ids) {
    const StoredRoute route = routes_.read(id);
    past.push_back({.other_end = search::NodeId{route.other_end(world).value},
                    .id = search::PastRouteId{id.value},
                    .cost = route.cost});
  }
  return known.emplace(std::move(past));
}

std::span<const search::NodeId> StoredHistory::path(search::PastRouteId route) {
  path_.clear();
  for (const WorldId stop : routes_.path(routes_.read(RouteId{route.value}))) {
    path_.emplace_back(stop.value);
  }
  return path_;
}

}  // namespace starlane::store
