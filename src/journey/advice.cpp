#include "journey/advice.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <limits>
#include <list>
#include <utility>

#include "journey/searching/feasibility_check.hpp"
#include "journey/searching/state_search.hpp"
#include "starlane/base/error.hpp"

namespace starlane::journey {
namespace {

Options by_jumps(Options options) {
  options.objective = Objective::jumps;
  options.search.heuristics.parsecs = true;
  return options;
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
  if (lifted == Limit::cuts) limits.cuts.clear();
  if (lifted == Limit::sectors) limits.avoid_sectors.clear();
  if (lifted == Limit::subsectors) limits.avoid_subsectors.clear();
  if (lifted == Limit::vicinities) limits.avoid_vicinities.clear();
  if (lifted == Limit::danger) {
    limits.too_dangerous.clear();
    limits.max_danger.reset();
  }
  return limits;
}

}  // namespace

std::vector<Limit> limits_in_force(const Limits& limits) {
  std::vector<Limit> in_force;
  for (const Limit limit :
       {Limit::red, Limit::amber, Limit::wilderness, Limit::starport, Limit::only_allegiances,
        Limit::never_allegiances, Limit::avoid, Limit::closed, Limit::danger, Limit::sectors,
        Limit::subsectors, Limit::vicinities, Limit::cuts}) {
    if (without(limits, limit) != limits) in_force.push_back(limit);
  }
  return in_force;
}

class Adviser::State {
 public:
  State(const Galaxy& galaxy, const Options& options)
      : galaxy_(galaxy), as_given_(galaxy, by_jumps(options), cancellation_) {}

  Advice advise(const std::vector<Hex>& calls, Cancellation cancellation) {
    cancellation_ = std::move(cancellation);
    Advice advice;
    find_obstacle(calls, advice);
    try_ships(calls, advice);
    try_limits(calls, advice);
    advice.anomalies = !galaxy_.anomalies().empty() && among_anomalies().works(calls);
    return advice;
  }

 private:
  const Options& options() const { return as_given_.places().options; }

  void find_obstacle(const std::vector<Hex>& calls, Advice& advice) {
    search_.start(as_given_.places().waypoints_at(calls), exact_);
    if (search_.run(std::numeric_limits<std::int64_t>::max()) == search::Outcome::found)
      throw Error(ErrorKind::usage, "a journey that has a route needs no advice");
    const std::vector<Site> path = search_.path();
    std::size_t next = 0;
    for (const Site& site : path) next += site.hex == calls.at(next) ? 1 : 0;
    advice.nearest = path.back().hex;
    advice.missed = calls.at(next);
  }

  void try_ships(const std::vector<Hex>& calls, Advice& advice) {
    const Ship& ship = options().ship;
    const auto least = [&](Parsecs Ship::* part, Parsecs failed, Parsecs most,
                           FeasibilityCheck& check) {
      return least_working(failed, most, [&](Parsecs figure) {
        Ship changed = ship;
        changed.*part = figure;
        return check.verdict_on(changed, calls);
      });
    };
    advice.jump = least(&Ship::jump, ship.jump, longest_jump, as_given_);
    // Each parsec of tank makes the search larger, and few ships carry more than this.
    const Parsecs largest = std::max({ship.tank, longest_jump, ship.jump * 2});
    if (has_tank(ship)) advice.tank = least(&Ship::tank, ship.tank, largest, as_given_);
    if (options().deep_space) return;
    const Parsecs failed = has_tank(ship) ? ship.tank - Parsecs{1} : ship.jump;
    advice.deep_space_tank = least(&Ship::tank, failed, largest, in_deep_space());
    // Deep space is no help if that tank does without it.
    if (advice.deep_space_tank == advice.tank) advice.deep_space_tank.reset();
  }

  void try_limits(const std::vector<Hex>& calls, Advice& advice) {
    const std::vector<Limit> in_force = limits_in_force(options().limits);
    for (const Limit limit : in_force) {
      if (under(without(options().limits, limit)).works(calls)) advice.limits.push_back(limit);
    }
    if (advice.limits.empty() && in_force.size() > 1 && under({}).works(calls))
      advice.limits_together = in_force;
  }

  FeasibilityCheck& under(const Limits& limits) {
    for (FeasibilityCheck& check : under_other_limits_) {
      if (check.places().options.limits == limits) return check;
    }
    Options changed = options();
    changed.limits = limits;
    return under_other_limits_.emplace_back(galaxy_, std::move(changed), cancellation_);
  }

  FeasibilityCheck& in_deep_space() {
    if (in_deep_space_) return *in_deep_space_;
    Options changed = options();
    changed.deep_space = true;
    changed.ship.tank = largest_tank;  // It must have one, and each verdict says which.
    return in_deep_space_.emplace(galaxy_, std::move(changed), cancellation_);
  }

  FeasibilityCheck& among_anomalies() {
    if (among_anomalies_) return *among_anomalies_;
    fuller_galaxy_ = with_anomalies(galaxy_);
    Options renumbered = options();
    for (auto* worlds :
         {&renumbered.limits.avoid, &renumbered.limits.closed, &renumbered.limits.too_dangerous}) {
      for (WorldId& world : *worlds) {
        world = fuller_galaxy_.world_at(galaxy_.worlds()[world].hex).value_or(world);
      }
    }
    return among_anomalies_.emplace(fuller_galaxy_, std::move(renumbered), cancellation_);
  }

  const Galaxy& galaxy_;
  Cancellation cancellation_;  ///< That of the current call.
  FeasibilityCheck as_given_;
  PlaceWeights exact_;
  StateSearch search_{as_given_.places(), nullptr, cancellation_};
  // Each of these is made when it is first needed.
  std::list<FeasibilityCheck> under_other_limits_;
  std::optional<FeasibilityCheck> in_deep_space_;
  Galaxy fuller_galaxy_;
  std::optional<FeasibilityCheck> among_anomalies_;
};

Adviser::Adviser(const Galaxy& galaxy, const Options& options)
    : state_(std::make_unique<State>(galaxy, options)) {}

Adviser::~Adviser() = default;

Advice Adviser::advise(const std::vector<Hex>& waypoints, Cancellation cancellation) {
  std::vector<Hex> calls;
  std::ranges::unique_copy(waypoints, std::back_inserter(calls));
  if (calls.size() < 2) throw Error(ErrorKind::usage, "advice needs a journey's two ends");
  return state_->advise(calls, std::move(cancellation));
}

}  // namespace starlane::journey
