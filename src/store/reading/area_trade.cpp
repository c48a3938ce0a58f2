#include "store/reading/area_trade.hpp"

namespace starlane::store {

IdVector<AreaId, AreaTrade> trade_by_area(RouteReader& routes,
                                          const IdVector<WorldId, AreaId>& area_of,
                                          std::size_t areas) {
  IdVector<AreaId, AreaTrade> trade(areas);
  routes.for_each(routes.all(), [&](const StoredRoute& route) {
    const AreaId from = area_of[route.origin];
    const AreaId to = area_of[route.partner];
    if (from.valid()) (from == to ? trade[from].internal : trade[from].external) += route.traffic;
    if (to.valid() && to != from) trade[to].external += route.traffic;
  });
  return trade;
}

}  // namespace starlane::store
