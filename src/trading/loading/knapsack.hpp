#pragma once

#include <span>
#include <vector>

#include "base/cancellation.hpp"
#include "trading/units.hpp"

namespace starlane::trading {

/// Something that can be loaded by the whole ton.
struct Stock {
  Tons most;
  Credits price;  ///< Of a ton; not below 0.
  Wide gain = 0;  ///< Of a ton, in any unit that all stocks share.
};

/// The tons of each stock whose gains add up to the most, within both the room and the cash. It is
/// exact: a bounded knapsack with two constraints, solved by branch and bound.
std::vector<Tons> fill_hold(std::span<const Stock> stocks, Tons room, Credits cash,
                            Cancellation& cancellation);

}  // namespace starlane::trading
