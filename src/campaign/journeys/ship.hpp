#pragma once

#include <string>
#include <utility>
#include <vector>

#include "campaign/journeys/travel_galaxy.hpp"
#include "starlane/journey/options.hpp"

namespace starlane::campaign {

/// Where a ship is not to stop, by the names that users give.
struct Avoidance {
  std::vector<std::string> worlds;
  std::vector<std::string> sectors;
  std::vector<std::string> subsectors;
  std::vector<std::pair<std::string, Parsecs>> vicinities;  ///< All so near to a world or a hex.
};

/// The settings for journeys, with the names in them and in `avoid` resolved. Notes how it took a
/// polity's name, and the names in the settings that the galaxy lacks. Throws `Error` for such a
/// name in `avoid`.
journey::Options journey_options_for(const Campaign& campaign, const TravelGalaxy& travel,
                                     const Avoidance& avoid, Observer& observer);

}  // namespace starlane::campaign
