#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "base/cancellation.hpp"
#include "journey/preparing/places.hpp"
#include "market/rules/trading_journey.hpp"
#include "market/searching/fuel_pricing.hpp"

namespace starlane::market {

using SiteId = Id<struct SiteKind>;

/// Below the profit of any walk.
inline constexpr Credits no_profit{std::numeric_limits<std::int64_t>::min()};

/// The sites where one trader may stop, and what each jump between them gains. It never changes.
///
/// A walk's profit is the sum of its gains, less the `surcharge` on the fuel that it takes on. So
/// gains alone never understate a profit.
class CargoGraph {
 public:
  /// Each has a twin that runs the other way.
  struct Arc {
    SiteId to;
    Parsecs parsecs;
    Credits gain;
  };

  /// Holds the `calls`, whatever the limits, and the places that are `wanted`. `places` and `terms`
  /// must outlive it. Throws `Error` if it is too large, or if profits might overflow in a walk of
  /// `most_jumps`.
  CargoGraph(const journey::Places& places, const Terms& terms,
             std::span<const journey::Waypoint> calls, std::span<const journey::PlaceId> wanted,
             int most_jumps, Cancellation& cancellation);

  const journey::Places& places() const { return places_; }
  const journey::Ship& ship() const { return places_.options.ship; }
  const IdVector<SiteId, journey::Site>& sites() const { return sites_; }

  /// There must be one.
  SiteId site_at(Hex hex) const;
  const FuelPricing& fuel() const { return fuel_; }

  /// In the order given.
  const std::vector<SiteId>& calls() const { return calls_; }
  /// False for a call that is outside the limits, or not wanted.
  bool is_open(SiteId site) const { return site.value < open_sites_; }

  std::span<const Arc> arcs_from(SiteId site) const {
    return {arcs_.data() + first_arc_[site.value], arcs_.data() + first_arc_[site.value + 1]};
  }

  /// What a parsec of fuel costs there, beyond what the gains have paid.
  Credits surcharge(SiteId site) const { return fuel_.surcharge(sites_[site].services); }

  /// Those of the cheapest plan for the fuel of `walk`. None if the tank runs dry on it.
  std::optional<Credits> surcharges_along(std::span<const SiteId> walk) const;

  /// The tank must last.
  TradingJourney trading_journey_along(std::span<const SiteId> walk) const;

 private:
  void add_sites(std::span<const journey::Waypoint> calls,
                 std::span<const journey::PlaceId> wanted);
  void add_arcs(int most_jumps, Cancellation& cancellation);
  journey::Journey journey_along(std::span<const SiteId> walk) const;

  const journey::Places& places_;
  const Terms& terms_;
  FuelPricing fuel_;
  IdVector<SiteId, journey::Site> sites_;  ///< The open ones come first.
  std::size_t open_sites_ = 0;
  std::vector<SiteId> calls_;
  HexIndex<SiteId> index_;
  std::vector<std::size_t> first_arc_;  ///< By site; then the end of the last one's.
  std::vector<Arc> arcs_;
};

}  // namespace starlane::market
