#pragma once

#include <cstdint>

#include "campaign/queries/routes.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

enum class RouteDetail {
  totals,  ///< A row a route.
  stops,   ///< The same, with its worlds.
  legs,    ///< A row a jump.
};

/// Streams the routes that `finder` finds, and returns their number. The route of a pair always has
/// its stops, and for people it is a page. People get no empty table.
std::int64_t write_routes(const Output& output, const campaign::Gazetteer& gazetteer,
                          campaign::RouteFinder& finder, RouteDetail detail, int threads);

Schema routes_schema();

}  // namespace starlane::report
