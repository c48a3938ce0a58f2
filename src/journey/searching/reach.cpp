#include "journey/searching/reach.hpp"

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <tuple>
#include <utility>

#include "starlane/base/error.hpp"
#include "starlane/journey/planner.hpp"

namespace starlane::journey {

std::vector<Reached> find_reach(const Places& places, OneToMany& search, Hex origin,
                                int most_jumps) {
  if (most_jumps < 1) throw Error(ErrorKind::usage, "a reach must be of 1 jump or more");
  const Waypoint start = places.waypoint_at(origin);
  const std::int64_t farthest = std::int64_t{most_jumps} * places.range.value;
  OneToMany::Goals goals;
  for (const WorldId world : places.galaxy.worlds().ids()) {
    const int parsecs = distance(origin, places.galaxy.worlds()[world].hex).value;
    if (parsecs == 0 || parsecs > farthest) continue;
    goals.push_back(site_of(places.galaxy, places.options, world));
  }

  // A journey's cost is a number of two digits in this base: its jumps, and its parsecs.
  const Cost base = places.jump_cost_under(Objective::jumps).per_jump;
  search.start(Objective::jumps, start, std::move(goals), (base * most_jumps) + base - Cost{1});
  std::vector<Reached> reached;
  for (const OneToMany::GoalId goal : search.goals().ids()) {
    const auto cost = search.settle(goal);
    if (!cost) continue;
    const Site& site = search.goals()[goal];
    reached.push_back({.world = site.world,
                       .jumps = static_cast<int>(cost->value / base.value),
                       .parsecs = Parsecs{static_cast<int>(cost->value % base.value)},
                       .fuel = site.services.fuel});
    assert(reached.back().parsecs >= distance(origin, site.hex));
  }
  std::ranges::sort(reached, {},
                    [](const Reached& it) { return std::tuple(it.jumps, it.parsecs, it.world); });
  return reached;
}

std::vector<Reached> find_reach(const Galaxy& galaxy, const Options& options, Hex origin,
                                int most_jumps, Cancellation cancellation) {
  const Places places(galaxy, options);
  OneToMany search(places, cancellation);
  return find_reach(places, search, origin, most_jumps);
}

std::vector<Reached> reach(const Galaxy& galaxy, const Options& options, Hex origin,
                           int most_jumps) {
  return find_reach(galaxy, options, origin, most_jumps, {});
}

}  // namespace starlane::journey
