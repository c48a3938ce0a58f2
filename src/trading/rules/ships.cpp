#include "trading/rules/ships.hpp"

namespace starlane::trading {

ShipCosts costs_over(const Upkeep& upkeep, const ShipDesign& ship, std::int64_t days) {
  // A month's costs, in parts of a credit so small that all are whole.
  const Wide parts = Wide{upkeep.mortgage_months} * upkeep.maintenance_months;
  const Wide mortgage = ship.paid_off ? 0 : Wide{ship.price.value} * upkeep.maintenance_months;
  const Wide maintenance = Wide{ship.price.value} * upkeep.mortgage_months;
  const Wide salaries = parts * ship.salaries.value;
  const Wide life_support =
      parts *
      ((upkeep.a_stateroom * ship.staterooms) + (upkeep.a_low_berth * ship.low_berths)).value;
  const auto for_the_days = [&](Wide a_month) {
    return rounded_down(a_month * days, parts * upkeep.days_a_month);
  };
  return {.mortgage = for_the_days(mortgage),
          .maintenance = for_the_days(maintenance),
          .salaries = for_the_days(salaries),
          .life_support = for_the_days(life_support),
          .total = for_the_days(mortgage + maintenance + salaries + life_support)};
}

}  // namespace starlane::trading
