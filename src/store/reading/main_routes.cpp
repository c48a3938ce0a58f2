#include "store/reading/main_routes.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

namespace starlane::store {
namespace {

/// Each world's richest routes among those that it is shown, in the order of the run.
class RichestRoutes {
 public:
  RichestRoutes(const StoredRun& run, std::size_t count)
      : count_(count), choices_(run.info().totals.worlds) {}

  void consider(const StoredRoute& route, WorldId end) {
    const std::int64_t credits = route.traffic.credits;
    std::vector<Choice>& best = choices_[end];
    if (best.size() == count_ && (best.empty() || credits <= best.back().credits)) return;
    best.insert(std::ranges::upper_bound(best, credits, std::greater{}, &Choice::credits),
                {credits, route.id});
    if (best.size() > count_) best.pop_back();
  }

  trade::RouteBatch batch(RouteReader& routes) const {
    std::vector<bool> chosen(routes.all().count);
    for (const std::vector<Choice>& best : choices_) {
      for (const Choice& choice : best) chosen[choice.route.value] = true;
    }
    trade::RouteBatch batch;
    for (std::size_t id = 0; id < chosen.size(); ++id) {
      if (chosen[id]) routes.add_to(batch, RouteId{id});
    }
    return batch;
  }

 private:
  struct Choice {
    std::int64_t credits;
    RouteId route;
  };

  std::size_t count_;
  IdVector<WorldId, std::vector<Choice>> choices_;
};

}  // namespace

trade::RouteBatch main_routes(StoredRun& run, std::size_t count) {
  const auto snapshot = run.snapshot();
  RouteReader& routes = run.routes();
  RichestRoutes richest(run, count);
  routes.for_each(routes.all(), [&](const StoredRoute& route) {
    for (const WorldId end : {route.origin, route.partner}) richest.consider(route, end);
  });
  return richest.batch(routes);
}

trade::RouteBatch main_routes(StoredRun& run, std::size_t count, std::span<const WorldId> worlds) {
  const auto snapshot = run.snapshot();
  RouteReader& routes = run.routes();
  std::vector<bool> wanted(routes.all().count);
  IdVector<WorldId, bool> asked(run.info().totals.worlds);
  for (const WorldId world : worlds) {
    asked[world] = true;
    for (const RouteId id : routes.routes_at(world)) wanted[id.value] = true;
  }
  RichestRoutes richest(run, count);
  for (std::size_t id = 0; id < wanted.size(); ++id) {
    if (!wanted[id]) continue;
    const StoredRoute route = routes.read(RouteId{id});
    for (const WorldId end : {route.origin, route.partner}) {
      if (asked[end]) richest.consider(route, end);
    }
  }
  return richest.batch(routes);
}

}  // namespace starlane::store
