#pragma once

#include <utility>
#include <vector>

#include "journey/searching/ship_states.hpp"
#include "journey/searching/way_finder.hpp"

namespace starlane::journey {

enum class Verdict { fails, works, too_many_states };

/// Tries ships among one set of places.
class FeasibilityCheck {
 public:
  /// `galaxy` and `cancellation` must outlive this.
  FeasibilityCheck(const Galaxy& galaxy, Options options, const Cancellation& cancellation)
      : places_(galaxy, std::move(options)), cancellation_(cancellation) {}
  // The finder points to the places.
  FeasibilityCheck(const FeasibilityCheck&) = delete;
  FeasibilityCheck& operator=(const FeasibilityCheck&) = delete;

  const Places& places() const { return places_; }

  /// A change is no help if the planner would refuse the journey with it.
  Verdict verdict_on(const Ship& ship, const std::vector<Hex>& calls) {
    cancellation_.check();
    const std::vector<Waypoint> waypoints = places_.waypoints_at(calls);
    if (ShipStates::count(places_, waypoints.size() - 1, ship.tank) >= places_.most_states()) {
      return Verdict::too_many_states;
    }
    return finder_.has_way(ship, waypoints, cancellation_) ? Verdict::works : Verdict::fails;
  }

  bool works(const std::vector<Hex>& calls) {
    return verdict_on(places_.options.ship, calls) == Verdict::works;
  }

 private:
  Places places_;
  const Cancellation& cancellation_;
  WayFinder finder_{places_};
};

}  // namespace starlane::journey
