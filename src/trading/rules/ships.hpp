#pragma once

#include <string>

#include "trading/units.hpp"

namespace starlane::trading {

/// The members mirror the settings under `[ships]`, in data/defaults/ships.toml.
struct ShipDesign {
  std::string name;
  Parsecs jump;
  Parsecs tank;
  Tons hull;
  Tons hold;
  int cabins = 0;  ///< The staterooms for passengers.
  int low_berths = 0;
  int staterooms = 0;
  Credits salaries;  ///< A month.
  Credits price;
  bool paid_off = false;
};

/// What it takes to keep any ship: `[cepheus.upkeep]`.
struct Upkeep {
  int days_a_month = 0;
  int mortgage_months = 0;  ///< Each of which pays that part of the price.
  int maintenance_months = 0;
  Credits a_stateroom;
  Credits a_low_berth;
  int fuel_percent = 0;  ///< Of the hull, for each parsec.
  int days_per_stop = 0;
};

/// Each figure is rounded down by itself, so `total` may be a little more than the sum.
struct ShipCosts {
  Credits mortgage;
  Credits maintenance;
  Credits salaries;
  Credits life_support;
  Credits total;
};

ShipCosts costs_over(const Upkeep& upkeep, const ShipDesign& ship, std::int64_t days);

inline ShipCosts monthly_costs(const Upkeep& upkeep, const ShipDesign& ship) {
  return costs_over(upkeep, ship, upkeep.days_a_month);
}

/// Rounded down.
inline Tons fuel_a_parsec(const Upkeep& upkeep, const ShipDesign& ship) {
  return Tons{ship.hull.value * upkeep.fuel_percent / 100};
}

}  // namespace starlane::trading
