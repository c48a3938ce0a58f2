#include "journey/rules/services.hpp"

#include <algorithm>

#include "galaxy/facts.hpp"
#include "starlane/base/error.hpp"

namespace starlane::journey {
namespace {

template <class Key>
std::int64_t price_or_free(const std::map<Key, std::int64_t>& prices, Key key) {
  const auto price = prices.find(key);
  return price == prices.end() ? 0 : price->second;
}

FuelSource source_of(Fuel fuel, const World& world, const Ports& ports) {
  const auto sold_by = [&](const std::string& starports, FuelSource source) {
    return starports.find(world.uwp[0]) != std::string::npos ? source : FuelSource::none;
  };
  if (fuel == Fuel::refined) return sold_by(ports.refined_fuel, FuelSource::refined);
  if (fuel == Fuel::unrefined) return sold_by(ports.unrefined_fuel, FuelSource::unrefined);
  if (has_gas_giant(world)) return FuelSource::gas_giant;
  return has_water(world) ? FuelSource::water : FuelSource::none;
}

const World& checked_world(const Galaxy& galaxy, WorldId world) {
  if (world.value < galaxy.worlds().size()) return galaxy.worlds()[world];
  throw Error(ErrorKind::not_found, "a waypoint is not in the galaxy");
}

}  // namespace

Services services_at(const World* world, const Options& options) {
  const auto price_of = [&](Fuel fuel) {
    return price_or_free(options.ports.fuel_prices, fuel) * options.ship.tons_per_parsec;
  };
  Services services{.fuel_price = price_of(Fuel::refined)};
  if (world == nullptr) return services;
  services.berth = price_or_free(options.ports.berthing, world->uwp[0]);
  // Of kinds that cost the same, the better comes first.
  for (const Fuel fuel : {Fuel::refined, Fuel::unrefined, Fuel::wilderness}) {
    if (std::ranges::count(options.ship.fuels, fuel) == 0) continue;
    const FuelSource source = source_of(fuel, *world, options.ports);
    const bool cheaper = services.fuel == FuelSource::none || price_of(fuel) < services.fuel_price;
    if (source != FuelSource::none && cheaper) {
      services.fuel = source;
      services.fuel_price = price_of(fuel);
    }
  }
  return services;
}

Site site_of(const Galaxy& galaxy, const Options& options, WorldId world) {
  const World& found = checked_world(galaxy, world);
  return {found.hex, world, services_at(&found, options)};
}

std::vector<Hex> hexes_of(const Galaxy& galaxy, std::span<const WorldId> worlds) {
  std::vector<Hex> hexes;
  hexes.reserve(worlds.size());
  for (const WorldId world : worlds) hexes.push_back(checked_world(galaxy, world).hex);
  return hexes;
}

}  // namespace starlane::journey
