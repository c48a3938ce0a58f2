#pragma once

#include <cstdint>
#include <optional>

#include "calendar/date.hpp"
#include "campaign/trading/house_rules.hpp"
#include "market/rules/trading_journey.hpp"

namespace starlane::campaign {

/// How a voyage or a circuit stands against its ship's mortgage.
struct MortgageAccount {
  std::int64_t days = 0;    ///< Of its jumps, each with its stop.
  trading::Credits due;     ///< For those days.
  trading::Credits earned;  ///< After all other costs.

  bool is_met() const { return earned >= due; }
};

/// What dates a ledger, and holds it against a mortgage.
struct Bookkeeping {
  calendar::Date start;
  std::optional<trading::ShipDesign> ship;
  trading::Upkeep upkeep;

  /// None unless the ship is a named one. Its mortgage is part of its running cost.
  std::optional<MortgageAccount> account_of(const journey::Ship& as_flown,
                                            const market::TradingJourney& trip) const {
    if (!ship) return std::nullopt;
    const std::int64_t days =
        std::int64_t{trip.journey.jumps} * (as_flown.days_per_jump + as_flown.days_per_stop);
    const trading::Credits due = costs_over(upkeep, *ship, days).mortgage;
    return MortgageAccount{days, due, trip.net + due};
  }
};

}  // namespace starlane::campaign
