#include "journey/space.hpp"

#include <algorithm>
#include <utility>

#include "journey/limits.hpp"
#include "starlane/base/error.hpp"

namespace starlane::journey {
namespace {

Options checked_options(Options options) {
  const Ship& ship = options.ship;
  if (ship.jump < Parsecs{1} || ship.jump > longest_jump || ship.tank > largest_tank ||
      ship.fuel_aboard < Parsecs{0} || ship.fuel_aboard > ship.tank || ship.running_cost < 1) {
    throw Error("the ship's jump, tank, fuel aboard or running cost is out of range");
  }
  if (options.deep_space && !has_tank(ship)) {
    throw Error("there is no fuel in deep space, so say how many parsecs the tank holds: --tank N");
  }
  return options;
}

IdVector<PlaceId, Hex> hexes_of_places(const Galaxy& galaxy, bool deep_space) {
  IdVector<PlaceId, Hex> hexes;
  for (const World& world : galaxy.worlds()) hexes.push_back(world.hex);
  if (!deep_space) return hexes;
  for (const Sector& sector : galaxy.sectors()) {
    for (int column = 1; column <= sector_columns; ++column) {
      for (int row = 1; row <= sector_rows; ++row) {
        const Hex hex = to_hex(sector.position, {column, row});
        const bool anomaly = std::ranges::binary_search(galaxy.anomalies(), hex, {}, &World::hex);
        if (!anomaly && !galaxy.world_at(hex)) hexes.push_back(hex);
      }
    }
  }
  return hexes;
}

/// One unit of the first objective outweighs all that a journey can add up of the second.
Tariff tariff_for(const Options& options, std::size_t places, Parsecs range) {
  const auto outweighing = [&](int most_a_jump) {
    return Cost{std::max<std::int64_t>(static_cast<std::int64_t>(places) * most_a_jump, 1 << 16)};
  };
  if (options.objective == Objective::jumps) return {outweighing(range.value), Cost{1}};
  if (options.objective == Objective::parsecs) return {Cost{1}, outweighing(1)};
  return {Cost{options.ship.running_cost}, Cost{0}};
}

}  // namespace

Space::Space(const Galaxy& its_galaxy, Options its_options)
    : galaxy(its_galaxy),
      options(checked_options(std::move(its_options))),
      range(has_tank(options.ship) ? std::min(options.ship.jump, options.ship.tank)
                                   : options.ship.jump),
      hexes(hexes_of_places(galaxy, options.deep_space)),
      tariff(tariff_for(options, hexes.size(), range)),
      grid(galaxy, hexes, range) {
  for (const PlaceId place : hexes.ids()) {
    const World* world = world_at(place);
    const bool permitted = world == nullptr || journey::permits(options.limits, *world);
    access.push_back(permitted ? Access::permitted : Access::barred);
    services.push_back(services_at(world, options));
    embedding.points.push_back({hexes[place].x, hexes[place].y - (hexes[place].x >> 1)});
  }
  for (const WorldId world : options.limits.avoid) access.at(world.value) = Access::barred;
}

}  // namespace starlane::journey
