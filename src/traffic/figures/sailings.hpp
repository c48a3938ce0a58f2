#pragma once

#include <cstdint>
#include <optional>

#include "starlane/trade/results.hpp"
#include "traffic/rules.hpp"

namespace starlane::traffic {

inline constexpr int weeks_a_year = 52;

/// So many ships in so many years: an exact rate.
struct Frequency {
  std::int64_t ships = 0;
  std::int64_t years = 1;

  /// Rounded down.
  std::int64_t a_year() const { return ships / years; }
};

/// Which ships a traveller will take. Couriers take nobody.
enum class Carriers { any_ship, liners };

/// How often each class sails on a link, each way.
struct Sailings : ByClass<Frequency> {
  /// Each rounded down.
  ShipCounts a_year() const;

  /// Those of all such ships in a year, unrounded.
  double of(Carriers carriers) const;

  /// The mean days until the next such ship leaves; none if none ever does. Ships come at random,
  /// so that is the whole of the mean time between two, however long one has waited already.
  std::optional<double> mean_wait(Carriers carriers) const;
};

/// The merchant ships that carry a link's trade.
Sailings sailings_for(const trade::Traffic& trade, const Rules& rules);

}  // namespace starlane::traffic
