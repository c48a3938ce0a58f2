#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "store/sqlite/sql.hpp"
#include "store/tables/runs.hpp"
#include "trade/history/pair_log.hpp"

// The schema calls a pair log a trail: its table is `trail_rows`.
namespace starlane::store {

/// Stores the encoded pair log of a run's pairs from `first_pair` on.
void write_pair_log(Connection& connection, RunId run, std::int64_t first_pair,
                    std::string_view bytes);

/// Nothing if a row is damaged. It is short if some are missing, as after an earlier Starlane.
std::optional<trade::PairLog> read_pair_log(Connection& connection, const RunInfo& run);

}  // namespace starlane::store
