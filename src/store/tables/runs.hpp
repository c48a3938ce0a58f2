#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/trade/barriers.hpp"
#include "starlane/trade/results.hpp"
#include "store/sqlite/sql.hpp"
#include "store/tables/keys.hpp"

namespace starlane::store {

/// What decides a run's result, besides its galaxy; and what the user calls it.
struct RunPlan {
  std::string rules;            ///< TOML.
  std::vector<WorldId> closed;  ///< By the user, ascending.
  std::string label;
  std::string scenario;  ///< TOML; empty if none. The galaxy and this plan hold its effects.
  trade::Barriers barriers;

  friend bool operator==(const RunPlan&, const RunPlan&) = default;
};

struct RunInfo {
  RunId id;
  GalaxyId galaxy;
  RunPlan plan;
  std::string started;  ///< UTC, as "2025-09-08 17:30:00".
  bool finished = false;
  std::int64_t pairs_done = 0;
  trade::Totals totals;   ///< Only `worlds` and `traffic.routes` until the run is finished.
  bool abridged = false;  ///< Its galaxy is: see abridged_galaxy.hpp.
};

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

RunId add_run(Connection& connection, GalaxyId galaxy, const RunPlan& plan);
void record_progress(Connection& connection, RunId id, std::int64_t pairs_done,
                     std::int64_t routes);
void mark_finished(Connection& connection, RunId id, const trade::Totals& totals);
void label_run(Connection& connection, RunId id, std::string_view label);

/// Deletes all these runs, and galaxies that no run uses any more, or else nothing. The file
/// shrinks by what they took; returns that in bytes.
std::int64_t delete_runs(Connection& connection, const std::vector<RunId>& ids);

}  // namespace starlane::store
