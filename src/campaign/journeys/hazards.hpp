#pragma once

#include <vector>

#include "campaign/journeys/travel_galaxy.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::campaign {

/// The places on a journey that a captain should be warned of, each once, in the order of travel.
struct Hazards {
  std::vector<Hex> red;  ///< Between the ends, or where a round trip ends; so too the amber ones.
  std::vector<Hex> amber;
  std::vector<Hex> closed;  ///< To trade, in the run of the galaxy. The ends count too.
};

Hazards hazards_of(const TravelGalaxy& travel, const journey::Journey& journey);

}  // namespace starlane::campaign
