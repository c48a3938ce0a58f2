#pragma once

#include <vector>

#include "campaign/journeys/reach.hpp"
#include "campaign/traffic/figures.hpp"

namespace starlane::campaign {

/// A world where a pirate would find prey.
struct HuntingGround : TrafficFigures {
  int jumps = 0;
  Parsecs parsecs;
};

struct HuntingGrounds {
  Reach reach;
  /// By lure less guard, then by prey, and then the nearest. The origin may be among them.
  std::vector<HuntingGround> grounds;
};

/// `travel` must have shipping.
HuntingGrounds hunting_grounds(const TravelGalaxy& travel, const journey::Options& options,
                               Hex origin, int jumps, Observer& observer);

}  // namespace starlane::campaign
