#include "trade/model/discounts.hpp"

#include <cassert>

namespace starlane::trade {
namespace {

Cost dearest_settled(Parsecs length, const Rules& rules) {
  const Cost floor = rules.links.parsec_floor * length.value;
  return floor + Cost{floor.value / rules.links.settle_ratio};
}

}  // namespace

Cost discounted(Cost cost, Parsecs length, const Rules& rules) {
  if (cost <= dearest_settled(length, rules)) return cost;
  const Cost excess = cost - (rules.links.parsec_floor * length.value);
  assert(excess > Cost{0} && rules.route_reuse >= 1);
  return cost - Cost{(excess.value + rules.route_reuse - 1) / rules.route_reuse};
}

Cost after_routes(Cost cost, std::int64_t routes, Parsecs length, const Rules& rules) {
  const Cost settled = dearest_settled(length, rules);
  for (; routes > 0 && cost > settled; --routes) cost = discounted(cost, length, rules);
  return cost;
}

Cost least_cost(Parsecs length, const Rules& rules) {
  return discounted(dearest_settled(length, rules) + Cost{1}, length, rules);
}

std::vector<Cost> settled_costs(const Rules& rules) {
  std::vector<Cost> costs;
  for (Parsecs length{0}; length <= rules.max_jump; length += Parsecs{1}) {
    costs.push_back(dearest_settled(length, rules));
  }
  return costs;
}

}  // namespace starlane::trade
