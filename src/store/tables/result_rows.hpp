#pragma once

#include <vector>

#include "starlane/trade/results.hpp"
#include "store/sqlite/sql.hpp"
#include "store/tables/runs.hpp"

namespace starlane::store {

/// Stores the trade of each world and link.
void write_results(Connection& connection, RunId run, const trade::Results& results);

/// The run must be finished.
trade::Results read_results(Connection& connection, const RunInfo& run);
std::vector<trade::LinkTrade> read_links(Connection& connection, const RunInfo& run);

}  // namespace starlane::store
