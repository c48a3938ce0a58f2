#include <algorithm>
#include <iterator>
#include <memory>

#include "base/remedy.hpp"
#include "campaign/journeys/navigator.hpp"
#include "campaign/runs/access.hpp"
#include "campaign/runs/run_storage.hpp"
#include "journey/rules/itinerary.hpp"
#include "search/counters.hpp"
#include "store/reading/stored_history.hpp"
#include "trade/lane_finder.hpp"

namespace starlane::campaign {
namespace {

class LaneNavigator final : public Navigator {
 public:
  LaneNavigator(Run& run, const journey::Options& options, Observer& observer)
      : run_(run),
        observer_(observer),
        galaxy_(run.galaxy()),
        options_(options),
        rules_(rules_of(run.info())),
        results_(run.results()),
        history_(run.storage()),
        finder_(run.galaxy(), rules_, results_, options.search, history_,
                run.info().plan.barriers) {}

  Answer plan(const Calls& waypoints) override {
    const Run::Query query(run_, observer_);
    const search::Counters before = finder_.counters();
    Answer answer{waypoints};
    if (const std::optional<trade::Lane> lane = lane_through(waypoints)) {
      answer.journey = journey::itinerary_along(galaxy_, options_, lane->stops);
      answer.journey.optimal = true;
      answer.cost = lane->cost.value;
    }
    answer.journey.search.counters = finder_.counters() - before;
    return answer;
  }

  Obstacle obstacle_to(const Calls& waypoints) override {
    NoLane obstacle;
    std::ranges::copy_if(waypoints, std::back_inserter(obstacle.off_the_lanes), [&](Hex hex) {
      const auto world = galaxy_.world_at(hex);
      return !world || results_.worlds[*world].closed;
    });
    return obstacle;
  }

  std::optional<std::size_t> prepared_bytes() const override { return std::nullopt; }

 private:
  std::optional<trade::Lane> lane_through(const Calls& waypoints) {
    trade::Lane whole;
    for (const Hex hex : waypoints) {
      const auto next = galaxy_.world_at(hex);
      if (!next) return std::nullopt;
      if (whole.stops.empty()) whole.stops.push_back(*next);
      if (next == whole.stops.back()) continue;
      observer_.stop_if_cancelled();
      const auto leg = finder_.find(whole.stops.back(), *next);
      if (!leg) return std::nullopt;
      whole.cost += leg->cost;
      whole.stops.insert(whole.stops.end(), leg->stops.begin() + 1, leg->stops.end());
    }
    return whole;
  }

  Run& run_;
  Observer& observer_;
  const Galaxy& galaxy_;
  journey::Options options_;
  trade::Rules rules_;
  trade::Results results_;
  store::StoredHistory history_;
  trade::LaneFinder finder_;
};

}  // namespace

std::unique_ptr<Navigator> lane_navigator(Run& run, journey::Options options, Observer& observer) {
  options.limits.cuts.clear();  // No lane crosses one.
  if (options.limits != journey::Limits{} || options.deep_space) {
    throw RemediableError(
        ErrorKind::usage,
        "a journey by trade follows the lanes as they are, so it takes no limits on the "
        "stops; for lanes without a world, make a run that closes it",
        Remedy::change("by", "jumps"));
  }
  if (journey::has_tank(options.ship))
    observer.note("The lanes take no account of the ship's tank.");
  options.ship.tank = options.ship.fuel_aboard = Parsecs{0};
  const Run::Query query(run, observer);
  return std::make_unique<LaneNavigator>(run, options, observer);
}

}  // namespace starlane::campaign
