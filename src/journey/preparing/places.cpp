#include "journey/preparing/places.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>

#include "base/remedy.hpp"
#include "galaxy/facts.hpp"
#include "journey/rules/limits.hpp"

namespace starlane::journey {
namespace {

/// A path has fewer than 2^32 stops, so the sum of its penalties is two counts side by side:
///
///     63            32 31             0
///     [   red stops   |  amber stops  ]
search::Penalty penalty_of(const World& world) {
  if (in_red_zone(world)) return search::Penalty{std::int64_t{1} << 32};
  return search::Penalty{in_amber_zone(world) ? 1 : 0};
}

void check_limits(const Galaxy& galaxy, const Limits& limits) {
  const auto is_unknown = [&](WorldId world) { return world.value >= galaxy.worlds().size(); };
  if (std::ranges::any_of(limits.avoid, is_unknown) ||
      std::ranges::any_of(limits.closed, is_unknown) ||
      std::ranges::any_of(limits.too_dangerous, is_unknown)) {
    throw Error(ErrorKind::not_found, "a world to avoid is not in the galaxy");
  }
  constexpr int last = 'P' - 'A';
  if (std::ranges::any_of(limits.avoid_subsectors, [](SubsectorPosition subsector) {
        return subsector.index < 0 || subsector.index > last;
      })) {
    throw Error(ErrorKind::usage, "a subsector to avoid is not one of A to P");
  }
  if (std::ranges::any_of(limits.avoid_vicinities,
                          [](Vicinity vicinity) { return vicinity.radius < Parsecs{0}; })) {
    throw Error(ErrorKind::usage, "an area to avoid has a radius below 0");
  }
}

Options checked_options(const Galaxy& galaxy, Options options) {
  const Ship& ship = options.ship;
  if (ship.jump < Parsecs{1} || ship.jump > longest_jump || ship.tank > largest_tank ||
      ship.fuel_aboard < Parsecs{0} || ship.fuel_aboard > ship.tank || ship.running_cost < 1) {
    throw Error(ErrorKind::usage,
                "the ship's jump, tank, fuel aboard or running cost is out of range");
  }
  if (options.deep_space && !has_tank(ship)) {
    throw RemediableError(
        ErrorKind::usage,
        "there is no fuel in deep space, so ship.tank must say how many parsecs the tank holds",
        Remedy::change("ship.tank", std::min(ship.jump + ship.jump, largest_tank).value));
  }
  check_limits(galaxy, options.limits);
  return options;
}

void add_worlds(Places& places) {
  const IdVector<WorldId, World>& worlds = places.galaxy.worlds();
  const IdVector<WorldId, bool> permitted = permitted_worlds(places.options.limits, places.galaxy);
  for (const WorldId id : worlds.ids()) {
    const World& world = worlds[id];
    if (!permitted[id]) continue;
    places.hexes.push_back(world.hex);
    places.worlds.push_back(id);
    places.services.push_back(services_at(&world, places.options));
    places.penalties.push_back(penalty_of(world));
  }
}

void add_empty_hexes(Places& places) {
  const Galaxy& galaxy = places.galaxy;
  for (const Sector& sector : galaxy.sectors()) {
    for (int column = 1; column <= sector_columns; ++column) {
      for (int row = 1; row <= sector_rows; ++row) {
        const Hex hex = to_hex(sector.position, {column, row});
        if (galaxy.world_at(hex) || in_avoided_area(places.options.limits, hex)) continue;
        if (std::ranges::binary_search(galaxy.anomalies(), hex, {}, &World::hex)) continue;
        places.hexes.push_back(hex);
      }
    }
  }
  places.worlds.resize(places.size());
  places.services.resize(places.size(), services_at(nullptr, places.options));
  places.penalties.resize(places.size());
}

}  // namespace

Places::Places(const Galaxy& its_galaxy, Options its_options)
    : galaxy(its_galaxy),
      options(checked_options(galaxy, std::move(its_options))),
      range(has_tank(options.ship) ? std::min(options.ship.jump, options.ship.tank)
                                   : options.ship.jump) {
  add_worlds(*this);
  if (options.deep_space) add_empty_hexes(*this);
  for (const auto& [one, other] : options.limits.cuts) cuts.insert(std::minmax(one, other));
  jump_cost = jump_cost_under(options.objective);
  index = HexIndex<PlaceId>(hexes.ids(), [&](PlaceId place) { return hexes[place]; });
}

Waypoint Places::waypoint_at(Hex hex) const {
  if (!galaxy.sector_at(sector_position(hex))) {
    throw Error(ErrorKind::not_found, "a waypoint lies in none of the galaxy's sectors");
  }
  std::vector<PlaceId> here;
  index.find_within(hex, Parsecs{0}, here);
  if (!here.empty()) return {site(here.front()), here.front()};
  const auto world = galaxy.world_at(hex);
  return {world ? site_of(galaxy, options, *world)
                : Site{.hex = hex, .services = services_at(nullptr, options)}};
}

std::vector<Waypoint> Places::waypoints_at(std::span<const Hex> calls) const {
  if (calls.empty()) throw Error(ErrorKind::usage, "a journey needs an origin");
  std::vector<Waypoint> waypoints;
  for (const Hex hex : calls) {
    if (waypoints.empty() || waypoints.back().site.hex != hex) {
      waypoints.push_back(waypoint_at(hex));
    }
  }
  return waypoints;
}

std::size_t Places::most_states() const {
  return static_cast<std::size_t>(
      std::clamp<std::int64_t>(options.most_states, 0, std::numeric_limits<std::uint32_t>::max()));
}

JumpCost Places::jump_cost_under(Objective objective) const {
  const auto outweighing = [&](int most_a_jump) {
    return Cost{std::max<std::int64_t>((std::ssize(hexes) + 2) * most_a_jump, 1 << 16)};
  };
  if (objective == Objective::jumps) return {outweighing(range.value), Cost{1}};
  if (objective == Objective::parsecs) return {Cost{1}, outweighing(1)};
  return {Cost{options.ship.running_cost}, Cost{0}};
}

}  // namespace starlane::journey
