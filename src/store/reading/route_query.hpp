#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "store/reading/stored_run.hpp"

namespace starlane::store {

/// Calls `visit` with each match, which lasts for that call. Unless they are to be sorted, matches
/// are not kept in memory. Returns their number.
std::int64_t find_routes(RouteReader& routes, const LinkIndex& links, const RouteQuery& query,
                         const std::function<void(const Match&)>& visit);

/// The same for every route whose path has `world`, as an end or between them, in the order found.
void visit_routes_touching(RouteReader& routes, WorldId world,
                           const std::function<void(const Match&)>& visit);

/// The same for `ids`, in their order.
void visit_routes(RouteReader& routes, std::span<const RouteId> ids,
                  const std::function<void(const Match&)>& visit);

}  // namespace starlane::store
