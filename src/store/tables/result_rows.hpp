#pragma once

#include <vector>

#include "starlane/trade/results.hpp"
#include "store/encoding/packed_list.hpp"
#include "store/sqlite/sql.hpp"
#include "store/tables/runs.hpp"

namespace starlane::store {

/// For each world, the routes that start or end there.
using RoutesByWorld = IdVector<WorldId, PackedList<RouteId>>;

/// Stores the trade of each world and link, and marks the run as finished.
void write_results(Connection& connection, RunId run, const trade::Results& results,
                   const RoutesByWorld& routes);

/// The run must be finished.
trade::Results read_results(Connection& connection, const RunInfo& run);
std::vector<trade::LinkTrade> read_links(Connection& connection, const RunInfo& run);

}  // namespace starlane::store
