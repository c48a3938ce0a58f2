#pragma once

#include <string>

#include "campaign/campaign.hpp"
#include "campaign/journeys/travel_galaxy.hpp"
#include "campaign/observer.hpp"

namespace starlane::campaign {

/// Times search settings on `journeys` seeded random journeys of the ship in the settings, notes
/// the timings, and returns the best settings as commented TOML. If `search.weight` is above 1, it
/// also finds weights for the sectors.
std::string tune_journeys(const Campaign& campaign, const TravelGalaxy& travel, int journeys,
                          Observer& observer);

}  // namespace starlane::campaign
