#include "campaign/journeys/reach.hpp"

#include "journey/rules/services.hpp"
#include "journey/searching/reach.hpp"

namespace starlane::campaign {

Reach reach_from(const TravelGalaxy& travel, const journey::Options& options, Hex origin, int jumps,
                 Observer& observer) {
  Reach reach{origin, options.ship.jump, jumps};
  for (const journey::Reached& reached :
       journey::find_reach(travel.galaxy(), options, origin, jumps, observer.cancellation())) {
    const Hex hex = travel.galaxy().worlds()[reached.world].hex;
    reach.destinations.push_back({reached, distance(origin, hex),
                                  journey::days_for(options.ship, reached.jumps),
                                  travel.is_closed(hex)});
  }
  return reach;
}

}  // namespace starlane::campaign
