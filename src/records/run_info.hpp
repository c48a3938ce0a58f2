#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "records/ids.hpp"
#include "starlane/trade/barriers.hpp"
#include "starlane/trade/results.hpp"

namespace starlane::records {

/// What decides a run's result, besides its galaxy; what the user calls it; and who sees it.
struct RunPlan {
  std::string rules;            ///< TOML.
  std::vector<WorldId> closed;  ///< By the user, ascending.
  std::string label;
  std::string scenario;  ///< TOML; empty if none. The galaxy and this plan hold its effects.
  trade::Barriers barriers;
  bool is_private = false;  ///< Players see nothing of it.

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
  bool abridged = false;  ///< Its galaxy lacks the extensions, as in schema version 1.
  /// Players count no private run, so that no gap betrays one. None if it is private itself.
  std::optional<RunId> players_id;
};

}  // namespace starlane::records
