#include "journey/rules/limits.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "galaxy/facts.hpp"
#include "galaxy/remarks.hpp"

namespace starlane::journey {
namespace {

/// 0 for the best. The spaceports F, G and H count as the starports with the same facilities.
std::size_t starport_rank(char starport) {
  constexpr std::string_view classes = "ABCDE";
  if (starport == 'F' || starport == 'G') return classes.find('D');
  return std::min(classes.find(starport == 'H' ? 'E' : starport), classes.size());
}

bool is_listed(const std::vector<std::string>& codes, const std::vector<std::string>& exact_codes,
               std::string_view allegiance) {
  return std::ranges::find(exact_codes, allegiance) != exact_codes.end() ||
         std::ranges::any_of(
             codes, [&](const std::string& code) { return allegiance_matches(code, allegiance); });
}

}  // namespace

bool permits(const Limits& limits, const World& world) {
  if (limits.avoid_red && in_red_zone(world)) return false;
  if (limits.avoid_amber && in_amber_zone(world)) return false;
  if (limits.wilderness && !has_gas_giant(world) && !has_water(world)) return false;
  if (starport_rank(world.uwp[0]) > starport_rank(limits.least_starport)) return false;
  if (in_avoided_area(limits, world.hex)) return false;
  if (is_listed(limits.never_allegiances, limits.never_exact_allegiances, world.allegiance)) {
    return false;
  }
  return (limits.only_allegiances.empty() && limits.only_exact_allegiances.empty()) ||
         is_listed(limits.only_allegiances, limits.only_exact_allegiances, world.allegiance);
}

IdVector<WorldId, bool> permitted_worlds(const Limits& limits, const Galaxy& galaxy) {
  IdVector<WorldId, bool> permitted(galaxy.worlds().size());
  for (const WorldId id : permitted.ids()) permitted[id] = permits(limits, galaxy.worlds()[id]);
  for (const auto* named : {&limits.avoid, &limits.closed, &limits.too_dangerous}) {
    for (const WorldId id : *named) permitted[id] = false;
  }
  return permitted;
}

bool in_avoided_area(const Limits& limits, Hex hex) {
  const auto in_sector = [&](SectorPosition sector) { return sector == sector_position(hex); };
  const auto in_subsector = [&](SubsectorPosition subsector) {
    return subsector == subsector_position(hex);
  };
  const auto in_vicinity = [&](Vicinity near) { return distance(near.centre, hex) <= near.radius; };
  return std::ranges::any_of(limits.avoid_sectors, in_sector) ||
         std::ranges::any_of(limits.avoid_subsectors, in_subsector) ||
         std::ranges::any_of(limits.avoid_vicinities, in_vicinity);
}

bool allegiance_matches(std::string_view code, std::string_view allegiance) {
  return same_code(code, code.size() == 2 ? allegiance.substr(0, 2) : allegiance);
}

}  // namespace starlane::journey
