#pragma once

#include <cstdint>
#include <vector>

#include "starlane/trade/rules.hpp"

namespace starlane::trade {

/// What a link costs after one more route has used it.
Cost discounted(Cost cost, Parsecs length, const Rules& rules);

/// What a link that began at `cost` costs after so many routes.
Cost after_routes(Cost cost, std::int64_t routes, Parsecs length, const Rules& rules);

/// No discount takes a link below this, which lies a little above the floor of the rules.
Cost least_cost(Parsecs length, const Rules& rules);

/// For each length from 0 to the longest jump, the most that a settled link costs.
std::vector<Cost> settled_costs(const Rules& rules);

}  // namespace starlane::trade
