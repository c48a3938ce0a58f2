#include "campaign/journeys/reach.hpp"

#include "journey/rules/services.hpp"
#include "starlane/journey/planner.hpp"

namespace starlane::campaign {

Reach reach_from(const TravelGalaxy& travel, const journey::Options& options, Hex origin,
                 int jumps) {
  Reach reach{origin, options.ship.jump, jumps};
  for (const journey::Reached& reached : journey::reach(travel.galaxy(), options, origin, jumps)) {
    const Hex hex = travel.galaxy().worlds()[reached.world].hex;
    reach.destinations.push_back({reached, distance(origin, hex),
                                  journey::days_for(options.ship, reached.jumps),
                                  travel.is_closed(hex)});
  }
  return reach;
}

}  // namespace starlane::campaign
