#include "store/reading/area_trade.hpp"

namespace starlane::store {

IdVector<AreaId, AreaTrade> trade_by_area(RouteReader& routes,
                                          const IdVector<WorldId, AreaId>& area_of,
                                          std::size_t areas) {
  return trade_by_area(routes, routes.all(), {&area_of, 1}, areas);
}

IdVector<AreaId, AreaTrade> trade_by_area(RouteReader& routes, RouteRange range,
                                          std::span<const IdVector<WorldId, AreaId>> divisions,
                                          std::size_t areas) {
  IdVector<AreaId, AreaTrade> trade(areas);
  routes.for_each(range, [&](const StoredRoute& route) {
    for (const IdVector<WorldId, AreaId>& area_of : divisions) {
      const AreaId from = area_of[route.origin];
      const AreaId to = area_of[route.partner];
      if (from.valid()) (from == to ? trade[from].internal : trade[from].external) += route.traffic;
      if (to.valid() && to != from) trade[to].external += route.traffic;
    }
  });
  return trade;
}

}  // namespace starlane::store
