#pragma once

#include <vector>

#include "campaign/journeys/travel_galaxy.hpp"
#include "campaign/observer.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::campaign {

/// A world within reach.
struct Destination : journey::Reached {
  Parsecs distance;  ///< In a straight line.
  int days = 0;
  bool closed = false;
};

struct Reach {
  Hex origin;
  Parsecs rating;                         ///< The ship's longest jump.
  int jumps = 1;                          ///< The most that were allowed.
  std::vector<Destination> destinations;  ///< By jumps, then parsecs, then world order.
};

/// The worlds to which a journey by jumps from `origin` takes at most `jumps`.
Reach reach_from(const TravelGalaxy& travel, const journey::Options& options, Hex origin, int jumps,
                 Observer& observer);

}  // namespace starlane::campaign
