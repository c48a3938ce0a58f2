#include "trading/rules/haggling.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::trading {

Broker broker_at(const Haggling& haggling, const Brokerage& brokerage, char starport) {
  const auto best = haggling.best_brokers.find(starport);
  const int hired =
      best == haggling.best_brokers.end() ? 0 : std::min(brokerage.to_hire, best->second);
  if (hired == 0) return {.skill = brokerage.crew_skill};
  return {.skill = hired, .fee_percent = hired * haggling.fee_percent_a_level, .is_hired = true};
}

Bargain::Bargain(const Haggling& haggling, Side side, Credits base_price, int world_modifier,
                 const Broker& broker)
    : haggling_(haggling),
      side_(side),
      base_price_(base_price),
      modifier_(haggling.modifier + world_modifier + broker.skill),
      percent_with_fee_(100 + (side == Side::buying ? broker.fee_percent : -broker.fee_percent)) {
  assert(percent_with_fee_ >= 0);
}

int Bargain::percent(std::int64_t rolled) const {
  const std::vector<int>& table = side_ == Side::buying ? haggling_.buying : haggling_.selling;
  const std::int64_t row = rolled + modifier_ - haggling_.first_result;
  return table[std::clamp<std::int64_t>(row, 0, std::ssize(table) - 1)];
}

Wide Bargain::unrounded(std::int64_t rolled) const {
  return Wide{base_price_.value} * percent(rolled) * percent_with_fee_;
}

Wide Bargain::summed_over_ways() const {
  Wide sum = 0;
  for (const auto& [rolled, ways] : haggling_.odds.outcomes) sum += unrounded(rolled) * ways;
  return sum;
}

Credits Bargain::mean_margin_over(const Bargain& purchase) const {
  assert(all_ways() == purchase.all_ways());
  return rounded_down(summed_over_ways() - purchase.summed_over_ways(), parts * all_ways());
}

dice::Odds Bargain::price_odds() const {
  std::map<Credits, std::int64_t> ways_of_price;
  for (const auto& [rolled, ways] : haggling_.odds.outcomes) ways_of_price[price(rolled)] += ways;
  dice::Odds odds{.ways = haggling_.odds.ways};
  for (const auto& [a_ton, ways] : ways_of_price) odds.outcomes.push_back({a_ton.value, ways});
  return odds;
}

}  // namespace starlane::trading
