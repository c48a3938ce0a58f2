#include "journey/advice.hpp"

#include <algorithm>
#include <limits>
#include <ranges>

#include "journey/state_search.hpp"

namespace starlane::journey {
namespace {

struct Attempt {
  bool arrived = false;
  std::vector<Hex> path;
};

Attempt attempt(const Galaxy& galaxy, Options options, const std::vector<Hex>& waypoints) {
  options.objective = Objective::jumps;
  options.search.heuristics.parsecs = true;
  const Space space(galaxy, options);
  std::vector<PlaceId> places(waypoints.size());
  std::ranges::transform(waypoints, places.begin(), [&](Hex hex) {
    return place_of(galaxy.world_at(hex).value_or(WorldId{}));
  });
  const PlaceWeights exact;
  StateSearch search(space, nullptr, exact);
  search.start(places);
  Attempt result{search.run(std::numeric_limits<std::int64_t>::max()) == search::Outcome::found};
  for (const PlaceId place : search.path()) result.path.push_back(space.hexes[place]);
  return result;
}

/// The least figure above `failed` and up to `most` that works. More never hurts.
std::optional<Parsecs> least_working(Parsecs failed, Parsecs most, const auto& works) {
  if (failed >= most || !works(most)) return std::nullopt;
  const auto between = std::views::iota(failed.value + 1, most.value);
  const auto first =
      std::ranges::partition_point(between, [&](int figure) { return !works(Parsecs{figure}); });
  return first == between.end() ? most : Parsecs{*first};
}

Limits without(Limits limits, Limit lifted) {
  const Limits none;
  if (lifted == Limit::red) limits.avoid_red = false;
  if (lifted == Limit::amber) limits.avoid_amber = false;
  if (lifted == Limit::wilderness) limits.wilderness = false;
  if (lifted == Limit::starport) limits.least_starport = none.least_starport;
  if (lifted == Limit::only_allegiances) limits.only_allegiances.clear();
  if (lifted == Limit::never_allegiances) limits.never_allegiances.clear();
  if (lifted == Limit::avoid) limits.avoid.clear();
  return limits;
}

/// Tries one journey under other options.
struct Trials {
  const Galaxy& galaxy;
  const Options& options;
  std::vector<Hex> waypoints;

  bool works_with(const auto& change) const {
    Options changed = options;
    change(changed);
    return attempt(galaxy, changed, waypoints).arrived;
  }

  void find_obstacle(Advice& advice) const {
    const std::vector<Hex> path = attempt(galaxy, options, waypoints).path;
    std::size_t next = 0;
    for (const Hex hex : path) next += hex == waypoints.at(next) ? 1 : 0;
    advice.nearest = path.back();
    advice.missed = galaxy.world_at(waypoints.at(next)).value_or(WorldId{});
  }

  void try_ships(Advice& advice) const {
    const Ship& ship = options.ship;
    advice.jump = least_working(ship.jump, longest_jump, [&](Parsecs jump) {
      return works_with([&](Options& changed) { changed.ship.jump = jump; });
    });
    // Each parsec of tank makes the search larger, and few ships carry more than this.
    const Parsecs largest = std::max({ship.tank, longest_jump, ship.jump * 2});
    const auto least_tank = [&](Parsecs failed, bool deep_space) {
      return least_working(failed, largest, [&](Parsecs tank) {
        return works_with([&](Options& changed) {
          changed.ship.tank = tank;
          changed.deep_space = deep_space;
        });
      });
    };
    if (has_tank(ship)) advice.tank = least_tank(ship.tank, options.deep_space);
    if (options.deep_space) return;
    advice.deep_space_tank = least_tank(has_tank(ship) ? ship.tank - Parsecs{1} : ship.jump, true);
    // Deep space is no help if that tank does without it.
    if (advice.deep_space_tank == advice.tank) advice.deep_space_tank.reset();
  }

  void try_limits(Advice& advice) const {
    const auto works_under = [&](const Limits& limits) {
      return limits != options.limits &&
             works_with([&](Options& changed) { changed.limits = limits; });
    };
    for (const Limit limit : {Limit::red, Limit::amber, Limit::wilderness, Limit::starport,
                              Limit::only_allegiances, Limit::never_allegiances, Limit::avoid}) {
      if (works_under(without(options.limits, limit))) advice.limits.push_back(limit);
    }
    advice.all_limits = advice.limits.empty() && works_under({});
  }

  bool works_with_anomalies() const {
    if (galaxy.anomalies().empty()) return false;
    const Galaxy fuller = with_anomalies(galaxy);
    Options renumbered = options;
    for (WorldId& world : renumbered.limits.avoid) {
      world = fuller.world_at(galaxy.worlds()[world].hex).value_or(world);
    }
    return attempt(fuller, renumbered, waypoints).arrived;
  }
};

}  // namespace

Advice advise(const Galaxy& galaxy, const Options& options, const Waypoints& waypoints) {
  Trials trials{galaxy, options};
  for (const WorldId world : waypoints) {
    const Hex hex = galaxy.worlds()[world].hex;
    if (trials.waypoints.empty() || trials.waypoints.back() != hex) trials.waypoints.push_back(hex);
  }
  Advice advice{.anomalies = trials.works_with_anomalies()};
  trials.find_obstacle(advice);
  trials.try_ships(advice);
  trials.try_limits(advice);
  return advice;
}

}  // namespace starlane::journey
