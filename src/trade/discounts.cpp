#include "trade/discounts.hpp"

namespace starlane::trade {

Cost discounted(Cost cost, Parsecs length, const Rules& rules) {
  const Cost floor = rules.links.parsec_floor * length.value;
  const Cost excess = cost - floor;
  if (excess * rules.links.settle_ratio <= floor) return cost;
  return cost - Cost{(excess.value + rules.route_reuse - 1) / rules.route_reuse};
}

Cost least_cost(Parsecs length, const Rules& rules) {
  const Cost floor = rules.links.parsec_floor * length.value;
  const Cost cheapest_unsettled = floor + Cost{(floor.value / rules.links.settle_ratio) + 1};
  return discounted(cheapest_unsettled, length, rules);
}

}  // namespace starlane::trade
