#include "galaxy/facts.hpp"

#include <fmt/core.h>

#include <cmath>

namespace starlane {

bool has_water(const World& world) {
  const Profile profile = profile_of(world);
  const int air = profile.atmosphere;
  return profile.hydrographics > 0 && ((air >= 2 && air <= 9) || (air >= 13 && air <= 15));
}

std::string subsector_name(const Sector& sector, int index) {
  const std::string& name = sector.subsector_names[index];
  return name.empty() ? fmt::format("Subsector {}", static_cast<char>('A' + index)) : name;
}

std::string subsector_name(const Galaxy& galaxy, Hex hex) {
  return subsector_name(galaxy.sector_of(hex), subsector_index(local_hex(hex)));
}

std::string allegiance_name(const Galaxy& galaxy, const World& world, const PolityLore& lore) {
  return polity_name(world.allegiance, sector_position(world.hex), galaxy.sectors(), lore);
}

std::optional<double> written_population(const World& world) {
  const int exponent = profile_of(world).population;
  const int multiplier = world.pbg.empty() ? 0 : ehex_value(world.pbg.front());
  if (multiplier == 0 && exponent > 0) return std::nullopt;
  return multiplier * std::pow(10.0, exponent);
}

}  // namespace starlane
