#pragma once

#include <algorithm>
#include <span>

#include "journey/preparing/places.hpp"
#include "market/terms.hpp"

namespace starlane::market {

/// Splits the price of fuel in two. A jump pays for its parsecs at the price where it starts; or,
/// as a tank may have been filled anywhere, at the lowest price there is. The rest is a surcharge,
/// which is paid where the fuel is taken on.
class FuelPricing {
 public:
  FuelPricing(const journey::Places& places, const Terms& terms,
              std::span<const journey::Waypoint> waypoints)
      : tank_(places.options.ship.tank), gross_(terms.gross) {
    // Fuel that is aboard at the start costs nothing.
    if (places.options.ship.fuel_aboard > Parsecs{0}) return;
    lowest_ = Credits{journey::services_at(nullptr, places.options).fuel_price};
    const auto lower_to = [&](const journey::Services& at) {
      lowest_ = std::min(lowest_, Credits{at.fuel_price});
    };
    for (const journey::Services& services : places.services) lower_to(services);
    for (const journey::Waypoint& waypoint : waypoints) lower_to(waypoint.site.services);
  }

  /// These two are for a parsec of fuel.
  Credits paid_by_jump(const journey::Services& from) const {
    return tank_ > Parsecs{0} ? lowest_ : Credits{from.fuel_price};
  }
  Credits surcharge(const journey::Services& at) const {
    return gross_ ? Credits{0} : Credits{at.fuel_price} - paid_by_jump(at);
  }

  /// How many loads of fuel a search must tell apart. Where fuel has no surcharge, a full tank is
  /// never worse than any other, so there is only that one.
  int levels_at(const journey::Services& at) const {
    const bool fills = at.fuel != journey::FuelSource::none && surcharge(at) == Credits{0};
    return fills ? 1 : tank_.value + 1;
  }

 private:
  Parsecs tank_;
  bool gross_;
  Credits lowest_;
};

}  // namespace starlane::market
