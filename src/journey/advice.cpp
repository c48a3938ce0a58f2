#include "journey/advice.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <limits>
#include <utility>

#include "journey/searching/state_search.hpp"
#include "starlane/base/error.hpp"

namespace starlane::journey {
namespace {

/// The search for one journey, with no preparation.
class Attempt {
 public:
  Attempt(const Galaxy& galaxy, Options options, const std::vector<Hex>& calls)
      : places_(galaxy, by_jumps(std::move(options))), search_(places_, nullptr) {
    const std::vector<Waypoint> waypoints = places_.waypoints_at(calls);
    search_.start(waypoints, exact_);
    arrived_ = search_.run(std::numeric_limits<std::int64_t>::max()) == search::Outcome::found;
  }

  bool arrived() const { return arrived_; }
  std::vector<Site> path() const { return search_.path(); }

 private:
  static Options by_jumps(Options options) {
    options.objective = Objective::jumps;
    options.search.heuristics.parsecs = true;
    return options;
  }

  Places places_;
  PlaceWeights exact_;
  StateSearch search_;
  bool arrived_ = false;
};

enum class Verdict { fails, works, too_many_states };

Verdict verdict_on(const Galaxy& galaxy, const Options& options, const std::vector<Hex>& calls) {
  try {
    return Attempt(galaxy, options, calls).arrived() ? Verdict::works : Verdict::fails;
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::limit) throw;
    return Verdict::too_many_states;
  }
}

/// The least figure above `failed` and up to `most` that works. More never hurts, until the states
/// are too many; so the figures that fail come first.
std::optional<Parsecs> least_working(Parsecs failed, Parsecs most, const auto& verdict_for) {
  if (failed >= most) return std::nullopt;
  Verdict at_most = verdict_for(most);
  while (at_most != Verdict::fails && failed + Parsecs{1} < most) {
    const Parsecs middle{(failed + most).value / 2};
    const Verdict verdict = verdict_for(middle);
    if (verdict == Verdict::fails) {
      failed = middle;
    } else {
      most = middle;
      at_most = verdict;
    }
  }
  return at_most == Verdict::works ? std::optional(most) : std::nullopt;
}

Limits without(Limits limits, Limit lifted) {
  const Limits none;
  if (lifted == Limit::red) limits.avoid_red = false;
  if (lifted == Limit::amber) limits.avoid_amber = false;
  if (lifted == Limit::wilderness) limits.wilderness = false;
  if (lifted == Limit::starport) limits.least_starport = none.least_starport;
  if (lifted == Limit::only_allegiances)
    limits.only_allegiances = limits.only_exact_allegiances = {};
  if (lifted == Limit::never_allegiances)
    limits.never_allegiances = limits.never_exact_allegiances = {};
  if (lifted == Limit::avoid) limits.avoid.clear();
  if (lifted == Limit::closed) limits.closed.clear();
  if (lifted == Limit::sectors) limits.avoid_sectors.clear();
  if (lifted == Limit::subsectors) limits.avoid_subsectors.clear();
  if (lifted == Limit::vicinities) limits.avoid_vicinities.clear();
  return limits;
}

/// Tries one journey under other options.
struct Trials {
  const Galaxy& galaxy;
  const Options& options;
  std::vector<Hex> waypoints;

  Verdict verdict_with(const auto& change) const {
    Options changed = options;
    change(changed);
    return verdict_on(galaxy, changed, waypoints);
  }

  void find_obstacle(Advice& advice) const {
    const Attempt attempt(galaxy, options, waypoints);
    if (attempt.arrived())
      throw Error(ErrorKind::usage, "a journey that has a route needs no advice");
    const std::vector<Site> path = attempt.path();
    std::size_t next = 0;
    for (const Site& site : path) next += site.hex == waypoints.at(next) ? 1 : 0;
    advice.nearest = path.back().hex;
    advice.missed = waypoints.at(next);
  }

  void try_ships(Advice& advice) const {
    const Ship& ship = options.ship;
    advice.jump = least_working(ship.jump, longest_jump, [&](Parsecs jump) {
      return verdict_with([&](Options& changed) { changed.ship.jump = jump; });
    });
    // Each parsec of tank makes the search larger, and few ships carry more than this.
    const Parsecs largest = std::max({ship.tank, longest_jump, ship.jump * 2});
    const auto least_tank = [&](Parsecs failed, bool deep_space) {
      return least_working(failed, largest, [&](Parsecs tank) {
        return verdict_with([&](Options& changed) {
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
             verdict_with([&](Options& changed) { changed.limits = limits; }) == Verdict::works;
    };
    for (const Limit limit :
         {Limit::red, Limit::amber, Limit::wilderness, Limit::starport, Limit::only_allegiances,
          Limit::never_allegiances, Limit::avoid, Limit::closed, Limit::sectors, Limit::subsectors,
          Limit::vicinities}) {
      if (works_under(without(options.limits, limit))) advice.limits.push_back(limit);
    }
    advice.all_limits = advice.limits.empty() && works_under({});
  }

  bool works_with_anomalies() const {
    if (galaxy.anomalies().empty()) return false;
    const Galaxy fuller = with_anomalies(galaxy);
    Options renumbered = options;
    for (auto* worlds : {&renumbered.limits.avoid, &renumbered.limits.closed}) {
      for (WorldId& world : *worlds) {
        world = fuller.world_at(galaxy.worlds()[world].hex).value_or(world);
      }
    }
    return verdict_on(fuller, renumbered, waypoints) == Verdict::works;
  }
};

}  // namespace

Advice advise(const Galaxy& galaxy, const Options& options, const Waypoints& waypoints) {
  return advise(galaxy, options, hexes_of(galaxy, waypoints));
}

Advice advise(const Galaxy& galaxy, const Options& options, const std::vector<Hex>& waypoints) {
  Trials trials{galaxy, options};
  std::ranges::unique_copy(waypoints, std::back_inserter(trials.waypoints));
  if (trials.waypoints.size() < 2)
    throw Error(ErrorKind::usage, "advice needs a journey's two ends");
  Advice advice;
  trials.find_obstacle(advice);
  trials.try_ships(advice);
  trials.try_limits(advice);
  advice.anomalies = trials.works_with_anomalies();
  return advice;
}

}  // namespace starlane::journey
