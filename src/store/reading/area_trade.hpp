#pragma once

#include <cstddef>
#include <span>

#include "starlane/trade/results.hpp"
#include "store/reading/route_reader.hpp"

namespace starlane::store {

/// The trade of `areas` areas. A world in none has an invalid id.
IdVector<AreaId, AreaTrade> trade_by_area(RouteReader& routes,
                                          const IdVector<WorldId, AreaId>& area_of,
                                          std::size_t areas);

/// The same of some routes, with the worlds divided in several ways at once. No two `divisions`
/// have an area in common.
IdVector<AreaId, AreaTrade> trade_by_area(RouteReader& routes, RouteRange range,
                                          std::span<const IdVector<WorldId, AreaId>> divisions,
                                          std::size_t areas);

}  // namespace starlane::store
