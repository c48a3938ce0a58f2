#pragma once

#include <map>
#include <vector>

#include "base/cancellation.hpp"
#include "trading/week/port_week.hpp"

namespace starlane::trading {

using Cargo = std::map<GoodId, Tons>;

Tons tons_of(const Cargo& cargo);

/// What it all fetches there: exact over the dice, and rounded down.
Credits mean_sales(const Marketplace& market, const Cargo& cargo);

/// What a captain has on coming into port.
struct Means {
  Room room;
  Credits cash;  ///< Below 0 for a debt, which is paid before anything is bought or kept.
  Cargo cargo;   ///< It must fit the hold.
};

/// One jump that the captain might make.
struct Leg {
  const Marketplace& market;  ///< Where it ends.
  const Offer& offer;
  Parsecs parsecs;
  Credits costs;  ///< Fuel, berthing and running.
};

/// What to do with some tons of one good.
struct Deal {
  enum class Action { sell, keep, buy };

  Action action = Action::buy;
  GoodId good;
  Tons tons;
  Credits price;       ///< Of a ton, here and now; 0 if it has no buyer here.
  Credits mean_price;  ///< Of a ton, where the jump ends.
};

struct Load {
  std::vector<Deal> deals;  ///< By action, then in the order of the book.
  Payloads payloads;
  bool has_mail = false;
  Cargo cargo;  ///< The ship's own, on leaving.

  Credits worth;   ///< The cash, and what the cargo fetches here, before any deal.
  Credits sold;    ///< Here.
  Credits bought;  ///< Here.
  Credits fares;   ///< For freight, passengers and mail.
  Credits costs;
  Credits cash_on_arrival;  ///< With the fares, less the costs, and with the cargo still aboard.
  Credits mean_sales;       ///< Of that cargo.
  /// The mean of what the captain then has, less `worth`.
  Credits profit;
  double loss_chance = 0;  ///< That the dice make that difference negative.
};

/// The load of whole tons, freight and passengers with the greatest mean profit. The cargo aboard
/// may be sold here, to make room or to raise cash. Fares and costs are settled on arrival.
Load best_load(const Book& book, const PortWeek& week, const Means& means, const Leg& leg,
               Cancellation& cancellation);

}  // namespace starlane::trading
