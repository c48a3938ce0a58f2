#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "creation/rifts.hpp"
#include "galaxy/polity_names.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::creation {

/// What there is already, for new worlds to fit in with.
struct Surroundings {
  const Galaxy& galaxy;  ///< It may be empty.
  const PolityLore& lore;
  const std::set<std::string>& unaligned;  ///< The allegiance codes that stand for no polity.

  /// All that the settings give a meaning.
  std::set<std::string> known_codes() const {
    std::set<std::string> codes = unaligned;
    for (const auto& [code, name] : lore.names) codes.insert(code);
    for (const auto& [family, members] : lore.families) {
      codes.insert(family);
      codes.insert(members.begin(), members.end());
    }
    return codes;
  }
};

/// The allegiances of the worlds outside all polities, with people and without.
inline constexpr const char* non_aligned = "NaHu";
inline constexpr const char* unclaimed = "NaXX";

inline const char* allegiance_outside_polities(const World& world) {
  return profile_of(world).population > 0 ? non_aligned : unclaimed;
}

/// New space with its worlds, before anyone holds or names it.
struct Region {
  std::set<SectorPosition> places;
  std::vector<Hex> hexes;  ///< Sorted. They need not fill their sectors.
  Rifts rifts;
  std::map<Hex, World> worlds;

  bool contains(Hex hex) const { return std::ranges::binary_search(hexes, hex); }
};

}  // namespace starlane::creation
