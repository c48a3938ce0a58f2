#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "starlane/journey/planner.hpp"

namespace starlane::journey {

/// Seeded pairs of worlds. The galaxy must have some.
std::vector<Waypoints> random_pairs(const Galaxy& galaxy, int count, std::uint64_t seed);

/// What planning some journeys took and gave, in all.
struct Effort {
  std::int64_t settled = 0;
  std::int64_t cost = 0;
};

Effort plan_all(Planner& planner, Objective objective, std::span<const Waypoints> journeys);

struct Climb {
  std::uint64_t seed = 1;
  int restarts = 2;
  int steps = 60;  ///< Changes tried after each start.
};

/// Hill climbing on the weights of sectors, from the uniform `options.weights.weight` and then from
/// seeded changes to the best so far. It looks for the fewest worlds settled, among the weights
/// whose journeys cost no more than those of the uniform weight. The planner is left with the best.
Weights tune_weights(Planner& planner, const Galaxy& galaxy, const Options& options,
                     std::span<const Waypoints> journeys, const Climb& climb = {});

}  // namespace starlane::journey
