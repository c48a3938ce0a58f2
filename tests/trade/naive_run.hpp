#pragma once

#include <vector>

#include "starlane/trade/run.hpp"

namespace starlane::trade::testing {

struct WholeRoute {
  int btn = 0;
  Cost cost;
  std::vector<WorldId> path;
  friend bool operator==(const WholeRoute&, const WholeRoute&) = default;
};

struct WholeRun {
  std::vector<WholeRoute> routes;
  Results results;
  friend bool operator==(const WholeRun&, const WholeRun&) = default;
};

/// The run as the rules word it: all worlds against all, and a fresh Dijkstra for each pair.
WholeRun naive_run(const Galaxy& galaxy, const Rules& rules, const Barriers& barriers = {});

/// Draws all the batches that remain.
WholeRun finish(Run& run);

WholeRun real_run(const Galaxy& galaxy, const Rules& rules, const RunOptions& options = {});

}  // namespace starlane::trade::testing
