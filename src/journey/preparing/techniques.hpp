#pragma once

#include <optional>

#include "journey/preparing/place_graph.hpp"
#include "search/prepared/dead_ends.hpp"
#include "search/prepared/max_heuristic.hpp"
#include "search/prepared/transit.hpp"
#include "starlane/journey/planner.hpp"

namespace starlane::journey {

/// The techniques that the options ask for, ready for use.
struct Techniques {
  std::optional<search::DeadEnds> dead_ends;
  std::optional<search::MaxHeuristic> max_heuristic;
  std::optional<search::Transit> transit;
};

/// Takes what it can from the cache of `hooks`, and leaves there what it had to compute.
Techniques prepare_techniques(const Places& places, const PlaceGraph& jumps,
                              const PreparationHooks& hooks);

}  // namespace starlane::journey
