#include "journey/itinerary.hpp"

#include <algorithm>

#include "base/checked.hpp"

namespace starlane::journey {
namespace {

/// The fuel to leave the first of `ahead` with: enough to reach fuel that is no dearer, or the end,
/// or else a full tank. Any other plan can be turned into this one without raising its cost.
Parsecs fuel_wanted(const Space& space, std::span<const PlaceId> ahead) {
  const Ship& ship = space.options.ship;
  Parsecs needed{0};
  for (std::size_t stop = 1; stop < ahead.size(); ++stop) {
    needed += distance(space.hexes[ahead[stop - 1]], space.hexes[ahead[stop]]);
    if (!has_tank(ship)) break;
    if (needed >= ship.tank) return ship.tank;
    const Services& there = space.services[ahead[stop]];
    if (can_refuel(ship, there, false) && there.fuel_price <= space.services[ahead[0]].fuel_price)
      break;
  }
  return needed;
}

}  // namespace

Journey itinerary_along(const Space& space, std::span<const PlaceId> path) {
  const Ship& ship = space.options.ship;
  Journey journey{.status = Status::found, .jumps = static_cast<int>(path.size()) - 1};
  journey.stops.reserve(path.size());
  Parsecs aboard = ship.fuel_aboard;
  for (std::size_t at = 0; at < path.size(); ++at) {
    const Services& services = space.services[path[at]];
    Stop stop{.hex = space.hexes[path[at]], .fuel = services.fuel};
    if (space.world_at(path[at]) != nullptr) stop.world = WorldId{path[at].value};
    if (at > 0) {
      stop.parsecs = distance(journey.stops.back().hex, stop.hex);
      stop.credits = ship.running_cost + services.berth;
    }
    aboard -= stop.parsecs;
    if (can_refuel(ship, services, at == 0)) {
      stop.refuel = std::max(fuel_wanted(space, path.subspan(at)) - aboard, Parsecs{0});
    }
    stop.fuel_aboard = aboard += stop.refuel;
    stop.credits += services.fuel_price * stop.refuel.value;
    journey.parsecs += stop.parsecs;
    journey.credits = checked_add(journey.credits, stop.credits);
    journey.stops.push_back(stop);
  }
  journey.days = days_for(ship, journey.jumps);
  return journey;
}

}  // namespace starlane::journey
