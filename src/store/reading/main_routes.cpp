#include "store/reading/main_routes.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>

namespace starlane::store {

trade::RouteBatch main_routes(StoredRun& run, std::size_t count) {
  struct Choice {
    std::int64_t credits;
    RouteId route;
  };
  const auto snapshot = run.snapshot();
  RouteReader& routes = run.routes();
  IdVector<WorldId, std::vector<Choice>> choices(run.info().totals.worlds);
  routes.for_each(routes.all(), [&](const StoredRoute& route) {
    const std::int64_t credits = route.traffic.credits;
    for (const WorldId end : {route.origin, route.partner}) {
      std::vector<Choice>& best = choices[end];
      best.insert(std::ranges::upper_bound(best, credits, std::greater{}, &Choice::credits),
                  {credits, route.id});
      if (best.size() > count) best.pop_back();
    }
  });

  std::vector<bool> chosen(routes.all().count);
  for (const std::vector<Choice>& best : choices) {
    for (const Choice& choice : best) chosen[choice.route.value] = true;
  }
  trade::RouteBatch batch;
  for (std::size_t id = 0; id < chosen.size(); ++id) {
    if (chosen[id]) routes.add_to(batch, RouteId{id});
  }
  return batch;
}

}  // namespace starlane::store
