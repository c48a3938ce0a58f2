#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "starlane/trade/results.hpp"
#include "store/sqlite/sql.hpp"
#include "store/tables/keys.hpp"

namespace starlane::store {

/// All runs, oldest first.
std::vector<RunInfo> list_runs(Connection& connection);

/// Throws `Error` if there is no such run.
RunInfo find_run(Connection& connection, RunId id);

/// Run `id`, or else the latest finished one. Throws `Error` if it is missing or unfinished.
RunInfo finished_run(Connection& connection, std::optional<RunId> id);

/// Run `id`, or else the latest unfinished one. Throws `Error` if it is missing or finished.
RunInfo unfinished_run(Connection& connection, std::optional<RunId> id);

/// The last finished run before `id` on the same galaxy.
std::optional<RunId> previous_run(Connection& connection, RunId id);

/// Stands in for a galaxy that is kept in memory, as a trial's is.
GalaxyId add_galaxy_without_rows(Connection& connection, std::int64_t worlds);

RunId add_run(Connection& connection, GalaxyId galaxy, const RunPlan& plan);
void record_progress(Connection& connection, RunId id, std::int64_t pairs_done,
                     std::int64_t routes);
void mark_finished(Connection& connection, RunId id, const trade::Totals& totals);
void label_run(Connection& connection, RunId id, std::string_view label);

/// Deletes all these runs, and galaxies that no run uses any more, or else nothing. The file
/// shrinks by what they took; returns that in bytes.
std::int64_t delete_runs(Connection& connection, const std::vector<RunId>& ids);

}  // namespace starlane::store
