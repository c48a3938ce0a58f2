#pragma once

#include <cstdint>
#include <vector>

#include "campaign/observer.hpp"
#include "campaign/records.hpp"
#include "traffic/shipping.hpp"

namespace starlane::campaign {

/// How the ships and the pirates of two runs differ, couriers aside. Each list goes from the
/// greatest loss of ships to the greatest gain.
struct TrafficChanges {
  struct OfWorld {
    WorldId id;
    Change<traffic::ShipCounts> ships;  ///< Calls a year.
    Change<int> danger;
  };
  struct OfLink {
    WorldId a;  ///< Before `b` in world order.
    WorldId b;
    Change<traffic::ShipCounts> ships;  ///< Sailings a year.
  };

  static std::int64_t gain(const auto& change) {
    return change.ships.after.merchants() - change.ships.before.merchants();
  }

  std::vector<OfWorld> worlds;
  std::vector<OfLink> links;
};

/// `hexes` are those of the worlds in either run, ascending. The ids refer to them.
TrafficChanges compare_traffic(const Hexes& hexes, const traffic::Shipping& before,
                               const traffic::Shipping& after, Observer& observer);

}  // namespace starlane::campaign
