#include "cli/journeys/navigator.hpp"

#include <fmt/core.h>

#include <memory>
#include <utility>

#include "cli/output/console.hpp"
#include "cli/output/progress.hpp"
#include "journey/itinerary.hpp"
#include "search/counters.hpp"
#include "starlane/base/error.hpp"
#include "starlane/settings/rules.hpp"
#include "store/reading/stored_history.hpp"
#include "store/tables/preparation_cache.hpp"
#include "trade/lane_finder.hpp"

namespace starlane::cli {
namespace {

class LaneFollower {
 public:
  LaneFollower(store::StoredRun& run, const journey::Options& options)
      : space_(run.galaxy(), options),
        rules_(settings::parse_rules(run.info().plan.rules)),
        results_(run.results()),
        history_(run),
        finder_(run.galaxy(), rules_, results_, options.search, history_) {}

  Answer follow(const journey::Waypoints& waypoints) {
    const search::Counters before = finder_.counters();
    Answer answer;
    std::vector<journey::PlaceId> path{journey::place_of(waypoints.front())};
    if (extend_along_lanes(waypoints, path, answer.cost)) {
      answer.journey = journey::itinerary_along(space_, path);
      answer.journey.optimal = true;
    }
    answer.journey.search.counters = finder_.counters() - before;
    return answer;
  }

 private:
  bool extend_along_lanes(const journey::Waypoints& waypoints, std::vector<journey::PlaceId>& path,
                          std::int64_t& cost) {
    for (std::size_t next = 1; next < waypoints.size(); ++next) {
      if (waypoints[next - 1] == waypoints[next]) continue;
      const auto lane = finder_.find(waypoints[next - 1], waypoints[next]);
      if (!lane) return false;
      cost += lane->cost.value;
      for (const WorldId stop : std::span(lane->stops).subspan(1))
        path.push_back(journey::place_of(stop));
    }
    return true;
  }

  journey::Space space_;
  trade::Rules rules_;
  trade::Results results_;
  store::StoredHistory history_;
  trade::LaneFinder finder_;
};

}  // namespace

Navigator ship_navigator(const Galaxy& galaxy, const journey::Options& options,
                         const Context& context) {
  constexpr std::int64_t steps = 1000;
  Progress progress("Preparing", steps);
  const journey::PreparationHooks hooks{
      .find =
          [&](const std::string& key) { return store::find_preparation(context.database, key); },
      .keep =
          [&](const std::string& key, const std::string& bytes) {
            progress.clear();
            note(fmt::format(
                fmt::runtime(
                    store::keep_preparation(context.database, key, bytes)
                        ? "The preparation is kept in {} for next time."
                        : "The preparation is not kept: {} is missing, busy or read-only."),
                context.database.string()));
          },
      .progress = [&](double share) { progress.update(static_cast<std::int64_t>(share * steps)); }};
  const auto planner = std::make_shared<journey::Planner>(galaxy, options, hooks);
  const auto plan = [planner, objective = options.objective](const journey::Waypoints& waypoints) {
    Answer answer{planner->plan(waypoints)};
    answer.cost = journey::cost_under(objective, answer.journey);
    return answer;
  };
  return {plan, planner->prepared_bytes()};
}

Navigator lane_navigator(store::StoredRun& run, journey::Options options) {
  if (options.limits != journey::Limits{} || options.deep_space) {
    throw Error(
        "--by trade follows the lanes as they are, so it takes no limits on the stops; "
        "`trade --close WORLD` makes a run without a world");
  }
  if (journey::has_tank(options.ship)) note("The lanes take no account of the ship's tank.");
  options.ship.tank = options.ship.fuel_aboard = Parsecs{0};
  const auto follower = std::make_shared<LaneFollower>(run, options);
  return {[follower](const journey::Waypoints& waypoints) { return follower->follow(waypoints); }};
}

}  // namespace starlane::cli
