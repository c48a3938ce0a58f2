#include "trade/gravity.hpp"

#include <limits>

#include "base/checked.hpp"

namespace starlane::trade {

Gravity::Gravity(const Rules& rules)
    : rules_(&rules),
      penalties_(1),
      best_modifier_(std::max(0, rules.btn.not_allied + std::max(0, rules.btn.wild))),
      amounts_(rules.cargo.amounts) {
  for (const int step : rules.btn.distance_steps) {
    if (step + 2 > std::ssize(penalties_)) penalties_.resize(step + 2, penalties_.back());
    for (int& penalty : std::span(penalties_).subspan(step + 1)) ++penalty;
  }
  for (const auto& [name, market] : rules.btn.markets) {
    market_bonuses_.push_back(market.bonus);
    best_modifier_ += std::max(0, market.bonus);
  }
  for (std::size_t i = 0; amounts_[i] <= std::numeric_limits<std::int64_t>::max() / 10; ++i) {
    amounts_.push_back(amounts_[i] * 10);
  }
}

Parsecs Gravity::reach(int wtn) const {
  const std::vector<int>& table = rules_->btn.reach;
  return std::max(rules_->max_jump, Parsecs{table[std::min<std::size_t>(wtn, table.size() - 1)]});
}

std::optional<Parsecs> Gravity::range(int origin_wtn, int partner_wtn) const {
  for (Parsecs far = reach(origin_wtn); far > Parsecs{0}; far -= Parsecs{1}) {
    const int best = capped(origin_wtn, partner_wtn, best_modifier_ - distance_penalty(far));
    if (best >= rules_->min_btn) return far;
  }
  return std::nullopt;
}

Traffic Gravity::traffic(const Trader& a, const Trader& b, int btn, Parsecs travelled) const {
  const Rules::Cargo& cargo = rules_->cargo;
  int tons = btn - cargo.tons_offset;
  for (const int step : cargo.tons_distance_steps) tons -= travelled.value >= step ? 1 : 0;
  const int passengers = btn + a.draw + b.draw - cargo.passengers_offset;
  return {.routes = 1,
          .credits = amount(btn),
          .passengers = passengers > 0 ? amount(passengers) : 0,
          .tons = amount(tons)};
}

std::int64_t Gravity::amount(int step) const {
  if (step >= std::ssize(amounts_)) throw_overflow();
  return step < 0 ? 0 : amounts_[step];
}

}  // namespace starlane::trade
