#include "journey/rules/itinerary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <vector>

#include "base/checked.hpp"

namespace starlane::journey {
namespace {

/// The fuel to leave the first of `ahead` with: enough to reach fuel that is no dearer, or the end,
/// or else a full tank. Any other plan can be turned into this one without raising its cost.
Parsecs fuel_wanted(const Ship& ship, std::span<const Site> ahead) {
  Parsecs needed{0};
  for (std::size_t stop = 1; stop < ahead.size(); ++stop) {
    needed += distance(ahead[stop - 1].hex, ahead[stop].hex);
    if (!has_tank(ship)) break;
    if (needed >= ship.tank) return ship.tank;
    const Services& there = ahead[stop].services;
    if (can_refuel(ship, there, false) && there.fuel_price <= ahead[0].services.fuel_price) break;
  }
  return needed;
}

}  // namespace

Journey itinerary_along(const Ship& ship, std::span<const Site> path) {
  if (path.empty()) throw Error(ErrorKind::usage, "a journey needs an origin");
  Journey journey{.status = Status::found, .jumps = static_cast<int>(path.size()) - 1};
  journey.stops.reserve(path.size());
  Parsecs aboard = ship.fuel_aboard;
  for (std::size_t at = 0; at < path.size(); ++at) {
    const Services& services = path[at].services;
    Stop stop{.hex = path[at].hex, .world = path[at].world, .fuel = services.fuel};
    if (at > 0) {
      stop.parsecs = distance(journey.stops.back().hex, stop.hex);
      stop.credits = ship.running_cost + services.berth;
    }
    if (stop.parsecs > aboard) {
      throw Error(ErrorKind::usage, fmt::format("the tank runs dry on jump {} of the path", at));
    }
    aboard -= stop.parsecs;
    if (can_refuel(ship, services, at == 0)) {
      stop.refuel = std::max(fuel_wanted(ship, path.subspan(at)) - aboard, Parsecs{0});
    }
    stop.fuel_aboard = aboard += stop.refuel;
    assert(!has_tank(ship) || aboard <= ship.tank);
    stop.credits += services.fuel_price * stop.refuel.value;
    journey.parsecs += stop.parsecs;
    journey.credits = checked_add(journey.credits, stop.credits);
    journey.stops.push_back(stop);
  }
  journey.days = days_for(ship, journey.jumps);
  return journey;
}

Journey itinerary_along(const Galaxy& galaxy, const Options& options,
                        std::span<const WorldId> path) {
  std::vector<Site> sites;
  sites.reserve(path.size());
  for (const WorldId world : path) sites.push_back(site_of(galaxy, options, world));
  return itinerary_along(options.ship, sites);
}

}  // namespace starlane::journey
