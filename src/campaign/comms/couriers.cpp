#include "campaign/comms/couriers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "comms/carrying/courier_search.hpp"
#include "comms/settings.hpp"
#include "journey/rules/itinerary.hpp"
#include "search/counters.hpp"

namespace starlane::campaign {
namespace {

journey::Options without_tank(journey::Options options, Observer& observer) {
  if (options.deep_space) {
    throw Error(ErrorKind::usage,
                "couriers and news go from world to world, and make no stops in deep space");
  }
  if (journey::has_tank(options.ship))
    observer.note("Couriers and news take no account of the ship's tank.");
  options.ship.tank = options.ship.fuel_aboard = Parsecs{0};
  return options;
}

class CourierNavigator final : public Navigator {
 public:
  CourierNavigator(const Couriers& couriers, const Galaxy& galaxy, const journey::Options& options)
      : places_(galaxy, options), graph_(places_, couriers.home, couriers.networks) {}

  Answer plan(const Calls& waypoints) override {
    const search::Counters before = search_.counters();
    Answer answer{waypoints};
    if (const auto stops = path_through(waypoints, comms::CourierSearch::Stops::within_limits)) {
      answer.journey = journey::itinerary_along(places_.galaxy, places_.options, *stops);
      answer.journey.optimal = true;
      answer.cost = journey::cost_under(places_.options.objective, answer.journey);
    }
    answer.journey.search.counters = search_.counters() - before;
    return answer;
  }

  Obstacle obstacle_to(const Calls& waypoints) override {
    NoCourier obstacle;
    if (path_through(waypoints, comms::CourierSearch::Stops::anywhere))
      obstacle.limits_together = journey::limits_in_force(places_.options.limits);
    for (const Hex hex : waypoints) {
      const auto world = places_.galaxy.world_at(hex);
      if (world && graph_.is_station(*world)) continue;
      obstacle.off_the_network.push_back({hex, graph_.station_nearest_to(hex)});
    }
    return obstacle;
  }

  std::optional<std::size_t> prepared_bytes() const override { return std::nullopt; }

 private:
  std::optional<std::vector<WorldId>> path_through(const Calls& waypoints,
                                                   comms::CourierSearch::Stops allowed) {
    std::vector<WorldId> worlds;
    for (const journey::Waypoint& waypoint : places_.waypoints_at(waypoints)) {
      if (!waypoint.site.world.valid()) return std::nullopt;
      worlds.push_back(waypoint.site.world);
    }
    return search_.path_through(worlds, allowed);
  }

  journey::Places places_;
  comms::CourierGraph graph_;
  comms::CourierSearch search_{graph_};
};

}  // namespace

Couriers couriers_of(const Campaign& campaign, const Galaxy& home,
                     const comms::Networks& networks) {
  return {home, networks, comms::read_pace(campaign.settings)};
}

News news_from(const Couriers& couriers, const Galaxy& galaxy, const journey::Options& options,
               Hex origin, std::optional<int> weeks, Observer& observer) {
  const journey::Places places(galaxy, without_tank(options, observer));
  const comms::CourierGraph graph(places, couriers.home, couriers.networks);
  return {origin, options.ship.jump, weeks, spread_news(graph, couriers.pace, origin, weeks)};
}

journey::Options as_courier(const Couriers& couriers, const journey::Options& ship,
                            Observer& observer) {
  if (ship.objective == journey::Objective::credits) {
    throw Error(ErrorKind::usage, "a journey by courier is planned by jumps or by parsecs");
  }
  journey::Options options = without_tank(ship, observer);
  options.ship.jump = Parsecs{1};
  for (const comms::Network& network : couriers.networks)
    options.ship.jump = std::max(options.ship.jump, network.promise.jump);
  if (options.ship.jump > ship.ship.jump) {
    observer.note(fmt::format("Couriers make up to jump-{}, and the ship only jump-{}.",
                              options.ship.jump.value, ship.ship.jump.value));
  }
  options.ship.days_per_jump = couriers.pace.days_per_jump;
  options.ship.days_per_stop = couriers.pace.days_per_relay;
  return options;
}

std::unique_ptr<Navigator> courier_navigator(const Couriers& couriers, const Galaxy& galaxy,
                                             const journey::Options& options) {
  return std::make_unique<CourierNavigator>(couriers, galaxy, options);
}

}  // namespace starlane::campaign
