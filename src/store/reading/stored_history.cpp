#include "store/reading/stored_history.hpp"

namespace starlane::store {

StoredHistory::StoredHistory(StoredRun& run) : run_(run), known_(run.info().totals.worlds) {}

std::span<const search::PastRoute> StoredHistory::routes_at(search::NodeId node) {
  auto& known = known_[node];
  if (known) return *known;
  RouteReader& routes = run_.routes();
  const auto snapshot = routes.snapshot();
  const WorldId world{node.value};
  const std::vector<RouteId> ids = routes.routes_at(world);
  std::vector<search::PastRoute> past;
  past.reserve(ids.size());
  for (const RouteId id : ids) {
    const StoredRoute route = routes.read(id);
    past.push_back({.other_end = search::NodeId{route.other_end(world).value},
                    .id = search::PastRouteId{id.value},
                    .cost = route.cost});
  }
  return known.emplace(std::move(past));
}

std::span<const search::NodeId> StoredHistory::path(search::PastRouteId route) {
  RouteReader& routes = run_.routes();
  path_.clear();
  for (const WorldId stop : routes.path(routes.read(RouteId{route.value}))) {
    path_.emplace_back(stop.value);
  }
  return path_;
}

}  // namespace starlane::store
