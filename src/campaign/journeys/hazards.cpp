#include "campaign/journeys/hazards.hpp"

#include <algorithm>

#include "galaxy/facts.hpp"

namespace starlane::campaign {

Hazards hazards_of(const TravelGalaxy& travel, const journey::Journey& journey) {
  Hazards hazards;
  for (const journey::Stop& stop : journey.stops) {
    if (!stop.world.valid()) continue;
    const auto add_to = [&](std::vector<Hex>& list) {
      if (std::ranges::count(list, stop.hex) == 0) list.push_back(stop.hex);
    };
    if (travel.run() && travel.is_closed(stop.hex)) add_to(hazards.closed);
    // A round trip calls at its start again, and a circuit's may be one that nobody chose.
    const bool is_destination =
        &stop == &journey.stops.back() && stop.hex != journey.stops.front().hex;
    if (&stop == &journey.stops.front() || is_destination) continue;
    const World& world = travel.galaxy().worlds()[stop.world];
    if (in_red_zone(world)) add_to(hazards.red);
    if (in_amber_zone(world)) add_to(hazards.amber);
  }
  return hazards;
}

}  // namespace starlane::campaign
