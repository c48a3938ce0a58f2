#pragma once

#include <vector>

#include "campaign/trading/port.hpp"
#include "trading/loading/best_load.hpp"

namespace starlane::campaign {

/// One destination, with the best load for it.
struct Venture {
  WorldId destination;
  Parsecs parsecs;
  calendar::Date call;
  calendar::Date next_call;   ///< When the ship is ready to leave that port in its turn.
  trading::Credits mortgage;  ///< The part of the load's costs that pays it.
  trading::Load load;
  /// These two are for the captain to weigh, and play no part in the ranking.
  trading::Credits carrying_profit;  ///< Of an empty ship that only carried for others.
  trading::Credits onward_income;    ///< The mean of a jump of one parsec from there.
};

/// The greatest mean profit comes first; of equal ones, the least chance of a loss. It leaves out
/// the worlds that will not trade with the port, or for which the ship lacks the fuel, and notes
/// how many. Throws `Error` if the cargo does not fit the hold.
std::vector<Venture> rank_ventures(const Trader& trader, const PortVisit& visit,
                                   trading::Credits cash, const trading::Cargo& cargo,
                                   Observer& observer);

}  // namespace starlane::campaign
