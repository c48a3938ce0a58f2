#include "campaign/traffic/hunting_grounds.hpp"

#include <algorithm>
#include <cassert>
#include <functional>
#include <utility>

namespace starlane::campaign {

HuntingGrounds hunting_grounds(const TravelGalaxy& travel, const journey::Options& options,
                               Hex origin, int jumps, Observer& observer) {
  assert(travel.shipping() != nullptr);
  const traffic::Shipping& shipping = *travel.shipping();
  HuntingGrounds found{reach_from(travel, options, origin, jumps, observer)};
  const auto consider = [&](Hex hex, int jumps_to_it, Parsecs parsecs) {
    const auto world = shipping.galaxy().world_at(hex);
    if (!world) return;
    HuntingGround ground{traffic_figures(shipping, {}, *world), jumps_to_it, parsecs};
    if (ground.danger.lure > 0) found.grounds.push_back(std::move(ground));
  };
  consider(origin, 0, Parsecs{0});
  for (const Destination& each : found.reach.destinations)
    consider(travel.galaxy().worlds()[each.world].hex, each.jumps, each.parsecs);
  std::ranges::stable_sort(found.grounds, std::greater{}, [](const HuntingGround& ground) {
    return std::pair(ground.danger.lure - ground.danger.guard, ground.danger.prey);
  });
  return found;
}

}  // namespace starlane::campaign
