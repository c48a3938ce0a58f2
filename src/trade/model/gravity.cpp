#include "trade/model/gravity.hpp"

#include <limits>
#include <ranges>

#include "base/checked.hpp"

namespace starlane::trade {

Gravity::Gravity(const Rules& rules)
    : rules_(&rules),
      penalties_(1),
      best_politics_(std::max(0, rules.btn.not_allied + std::max(0, rules.btn.wild))),
      amounts_(rules.cargo.amounts) {
  for (const int step : rules.btn.distance_steps) {
    if (step + 2 > std::ssize(penalties_)) penalties_.resize(step + 2, penalties_.back());
    for (int& penalty : std::span(penalties_).subspan(step + 1)) ++penalty;
  }
  for (const auto& [name, market] : rules.btn.markets) market_bonuses_.push_back(market.bonus);
  for (std::size_t i = 0; amounts_[i] <= std::numeric_limits<std::int64_t>::max() / 10; ++i) {
    amounts_.push_back(amounts_[i] * 10);
  }
}

Parsecs Gravity::reach(int wtn) const {
  const std::vector<int>& table = rules_->btn.reach;
  return std::max(rules_->max_jump, Parsecs{table[std::min<std::size_t>(wtn, table.size() - 1)]});
}

std::optional<Parsecs> Gravity::range(const TradingWorld& origin, const TradingWorld& partner,
                                      int least_btn) const {
  const int bonus = best_politics_ + market_bonus(origin, partner);
  const auto distances = std::views::iota(1, reach(origin.wtn).value + 1);
  const auto beyond = std::ranges::partition_point(distances, [&](int parsecs) {
    const int modifier = bonus - distance_penalty(Parsecs{parsecs});
    return capped(origin.wtn, partner.wtn, modifier) >= least_btn;
  });
  if (beyond == distances.begin()) return std::nullopt;
  return Parsecs{*std::ranges::prev(beyond)};
}

Traffic Gravity::traffic(int btn, int draw, Parsecs travelled) const {
  const Rules::Cargo& cargo = rules_->cargo;
  const int passengers = btn + draw - cargo.passengers_offset;
  return {.routes = 1,
          .credits = amount(btn),
          .passengers = passengers > 0 ? amount(passengers) : 0,
          .tons = amount(btn - cargo.tons_offset - tons_penalty(travelled))};
}

std::int64_t Gravity::amount(int step) const {
  if (step >= std::ssize(amounts_)) throw_overflow();
  return step < 0 ? 0 : amounts_[step];
}

}  // namespace starlane::trade
