#include "journey/weight_tuning.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <tuple>

#include "base/random.hpp"
#include "galaxy/world_names.hpp"

namespace starlane::journey {
namespace {

/// Weights from `most` down, in thousandths. Small steps matter most: a sector whose weight is far
/// below its neighbours' is searched through before any of them.
std::vector<double> weight_ladder(double most) {
  std::vector<double> ladder{most};
  for (const double share : {0.995, 0.99, 0.98, 0.95, 0.8}) {
    ladder.push_back(std::max(1.0, std::floor(1000 * most * share) / 1000));
  }
  return ladder;
}

}  // namespace

std::vector<Waypoints> random_pairs(const Galaxy& galaxy, int count, std::uint64_t seed) {
  Random random(seed);
  const auto any_world = [&] { return WorldId{random.below(galaxy.worlds().size())}; };
  std::vector<Waypoints> pairs(count);
  for (Waypoints& pair : pairs) pair = {any_world(), any_world()};
  return pairs;
}

Effort plan_all(Planner& planner, Objective objective, std::span<const Waypoints> journeys) {
  Effort effort;
  for (const Waypoints& waypoints : journeys) {
    const Journey journey = planner.plan(waypoints);
    effort.settled += journey.search.counters.settled;
    effort.cost += cost_under(objective, journey);
  }
  return effort;
}

Weights tune_weights(Planner& planner, const Galaxy& galaxy, const Options& options,
                     std::span<const Waypoints> journeys, const Climb& climb) {
  struct Foothold {
    Weights weights;
    Effort effort;
  };
  const auto measured = [&](const Weights& weights) {
    planner.set_weights(weights);
    return Foothold{weights, plan_all(planner, options.objective, journeys)};
  };
  const Foothold uniform = measured({.weight = options.weights.weight});
  const auto rank = [&](const Foothold& foothold) {
    return std::tuple(std::max(foothold.effort.cost, uniform.effort.cost), foothold.effort.settled);
  };

  Random random(climb.seed);
  const std::vector<double> ladder = weight_ladder(options.weights.weight);
  const auto changed = [&](Weights weights, std::size_t changes) {
    for (; changes > 0; --changes) {
      const SectorPosition sector = random.pick(galaxy.sectors()).position;
      weights.sectors[distinct_sector_name(galaxy.sectors(), sector)] = random.pick(ladder);
    }
    std::erase_if(weights.sectors, [&](const auto& own) { return own.second == weights.weight; });
    return weights;
  };

  Foothold best = uniform;
  for (int start = 0; start <= climb.restarts; ++start) {
    Foothold here =
        start == 0 ? uniform : measured(changed(best.weights, 1 + (galaxy.sectors().size() / 4)));
    for (int step = 0; step < climb.steps; ++step) {
      const Weights nearby = changed(here.weights, 1);
      if (nearby.sectors != here.weights.sectors)
        here = std::ranges::min(here, measured(nearby), {}, rank);
    }
    best = std::ranges::min(best, here, {}, rank);
  }
  planner.set_weights(best.weights);
  return best.weights;
}

}  // namespace starlane::journey
