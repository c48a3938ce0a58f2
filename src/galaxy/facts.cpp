#include "galaxy/facts.hpp"

#include <fmt/core.h>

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

std::string allegiance_name(const Galaxy& galaxy, const World& world) {
  const auto& names = galaxy.sector_of(world.hex).allegiances;
  const auto name = names.find(world.allegiance);
  return name == names.end() ? "" : name->second;
}

}  // namespace starlane
