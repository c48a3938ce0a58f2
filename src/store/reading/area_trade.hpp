#pragma once

#include "starlane/trade/results.hpp"
#include "store/reading/route_reader.hpp"

namespace starlane::store {

using AreaId = Id<struct AreaKind>;

struct AreaTrade {
  trade::Traffic internal;  ///< Routes with both ends in the area.
  trade::Traffic external;  ///< Routes with one end there, whole: the other end has them too.
};

/// The trade of `areas` areas. A world in none has an invalid id.
IdVector<AreaId, AreaTrade> trade_by_area(RouteReader& routes,
                                          const IdVector<WorldId, AreaId>& area_of,
                                          std::size_t areas);

}  // namespace starlane::store
