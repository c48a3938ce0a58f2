#pragma once

#include <optional>

#include "journey/chart.hpp"
#include "search/prepared/dead_ends.hpp"
#include "search/prepared/max_heuristic.hpp"
#include "search/prepared/transit.hpp"
#include "starlane/journey/planner.hpp"

namespace starlane::journey {

/// The techniques that the options ask for, ready for use.
struct Prepared {
  std::optional<search::DeadEnds> dead_ends;
  std::optional<search::MaxHeuristic> max_heuristic;
  std::optional<search::Transit> transit;
};

/// Takes what it can from the cache of `hooks`, and leaves there what it had to compute.
Prepared prepare(const Space& space, const Chart& chart, const PreparationHooks& hooks);

}  // namespace starlane::journey
