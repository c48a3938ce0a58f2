#include "campaign/traffic/changes.hpp"

#include <algorithm>
#include <map>

namespace starlane::campaign {
namespace {

/// A world in one of two runs. It has nothing in a run that lacks it.
struct TrafficAtHex {
  TrafficAtHex(const traffic::Shipping& shipping, Hex hex) {
    const auto world = shipping.galaxy().world_at(hex);
    if (!world) return;
    calls = shipping.calls_at(*world);
    danger = shipping.danger_at(*world, calls).level;
    for (const traffic::Service& service : shipping.services_at(*world)) {
      if (service.neighbour < *world) continue;
      onward[shipping.galaxy().worlds()[service.neighbour].hex] = service.sailings.a_year();
    }
  }

  traffic::ShipCounts calls;
  int danger = 0;
  std::map<Hex, traffic::ShipCounts> onward;  ///< The sailings to worlds later in world order.
};

}  // namespace

TrafficChanges compare_traffic(const Hexes& hexes, const traffic::Shipping& before,
                               const traffic::Shipping& after, Observer& observer) {
  TrafficChanges changes;
  Cancellation cancellation = observer.cancellation();
  for (const WorldId id : hexes.ids()) {
    cancellation.step();
    const TrafficAtHex old(before, hexes[id]);
    const TrafficAtHex now(after, hexes[id]);
    if (old.calls != now.calls || old.danger != now.danger)
      changes.worlds.push_back({id, {old.calls, now.calls}, {old.danger, now.danger}});
    if (old.onward == now.onward) continue;
    std::map<Hex, Change<traffic::ShipCounts>> links;
    for (const auto& [end, ships] : old.onward) links[end].before = ships;
    for (const auto& [end, ships] : now.onward) links[end].after = ships;
    for (const auto& [end, ships] : links) {
      if (ships.before == ships.after) continue;
      changes.links.push_back(
          {id, WorldId{std::ranges::lower_bound(hexes, end) - hexes.begin()}, ships});
    }
  }
  const auto by_gain = [](const auto& change) { return TrafficChanges::gain(change); };
  std::ranges::stable_sort(changes.worlds, {}, by_gain);
  std::ranges::stable_sort(changes.links, {}, by_gain);
  return changes;
}

}  // namespace starlane::campaign
