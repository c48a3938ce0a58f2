#pragma once

#include <vector>

#include "market/rules/prices.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::market {

/// The line of a ledger for one jump. The figures are for the whole hold.
struct LedgerLine {
  Cargo cargo = Cargo::none;
  Credits bought;
  Credits sold;      ///< Or paid for the freight.
  Credits fuel;      ///< Taken on where the jump starts.
  Credits berthing;  ///< Where it ends.
  Credits running;
  Credits profit;   ///< Gross or net, as the terms say.
  Credits balance;  ///< The profit so far.
};

/// A journey on which the ship trades.
struct TradingJourney {
  journey::Journey journey;
  std::vector<LedgerLine> ledger;
  Credits gross;
  Credits net;
  Credits profit;  ///< One of those two, as the terms say.

  /// Whether any jump leads straight back to where the one before started.
  bool backtracks() const;
};

/// Fills the hold on each jump of `journey`, which was planned with `options`.
TradingJourney trade_along(const Galaxy& galaxy, const journey::Options& options,
                           const Terms& terms, journey::Journey journey);

}  // namespace starlane::market
