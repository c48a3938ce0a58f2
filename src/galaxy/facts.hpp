#pragma once

#include <string>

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

/// What the sector of `world` calls its allegiance; may be empty.
std::string allegiance_name(const Galaxy& galaxy, const World& world);

}  // namespace starlane
