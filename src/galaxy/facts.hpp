#pragma once

#include <optional>
#include <string>

#include "galaxy/polity_names.hpp"
#include "starlane/galaxy/galaxy.hpp"

/// What follows from a world's line and its sector. Journeys, reports and maps all ask here.
namespace starlane {

/// Whether its oceans are of water, from which a ship can scoop fuel.
bool has_water(const World& world);

/// Forbidden worlds count as red, and unabsorbed ones as amber.
inline bool in_red_zone(const World& world) { return world.zone == 'R' || world.zone == 'F'; }
inline bool in_amber_zone(const World& world) { return world.zone == 'A' || world.zone == 'U'; }

/// "Regina", or "Subsector C" if it has no name.
std::string subsector_name(const Sector& sector, int index);
std::string subsector_name(const Galaxy& galaxy, Hex hex);

/// The name of its polity; empty if nothing names that.
std::string allegiance_name(const Galaxy& galaxy, const World& world, const PolityLore& lore);

/// Its people as its line gives them: the first digit of the PBG times ten to the population digit.
/// Nothing if the world has people but that multiplier is 0 or unknown.
std::optional<double> written_population(const World& world);

}  // namespace starlane
