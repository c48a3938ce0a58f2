#include "journey/limits.hpp"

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

bool is_listed(const std::vector<std::string>& codes, std::string_view allegiance) {
  return std::ranges::any_of(
      codes, [&](const std::string& code) { return allegiance_matches(code, allegiance); });
}

}  // namespace

bool permits(const Limits& limits, const World& world) {
  if (limits.avoid_red && (world.zone == 'R' || world.zone == 'F')) return false;
  if (limits.avoid_amber && (world.zone == 'A' || world.zone == 'U')) return false;
  if (limits.wilderness && !has_gas_giant(world) && !has_water(world)) return false;
  if (starport_rank(world.uwp[0]) > starport_rank(limits.least_starport)) return false;
  if (is_listed(limits.never_allegiances, world.allegiance)) return false;
  return limits.only_allegiances.empty() || is_listed(limits.only_allegiances, world.allegiance);
}

bool allegiance_matches(std::string_view code, std::string_view allegiance) {
  return same_code(code, code.size() == 2 ? allegiance.substr(0, 2) : allegiance);
}

}  // namespace starlane::journey
