#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <optional>
#include <vector>

#include "starlane/trade/results.hpp"
#include "trade/model/trading_worlds.hpp"

namespace starlane::trade {

/// How much two worlds trade at a given distance.
class Gravity {
 public:
  /// `rules` must outlive this.
  explicit Gravity(const Rules& rules);

  /// The bilateral trade number.
  int btn(const TradingWorld& a, const TradingWorld& b, Parsecs distance) const {
    int modifier = market_bonus(a, b) - distance_penalty(distance);
    if (!a.bloc.valid() || a.bloc != b.bloc) {
      modifier += rules_->btn.not_allied + (a.wild || b.wild ? rules_->btn.wild : 0);
    }
    return capped(a.wtn, b.wtn, modifier);
  }

  /// How far an origin looks for partners.
  Parsecs reach(int wtn) const;

  /// The greatest distance at which worlds with the WTNs and markets of these two can be a pair of
  /// `least_btn` or more. Nothing if they never are.
  std::optional<Parsecs> range(const TradingWorld& origin, const TradingWorld& partner,
                               int least_btn) const;

  /// How many steps the tons lie lower for the distance.
  int tons_penalty(Parsecs travelled) const {
    int penalty = 0;
    for (const int step : rules_->cargo.tons_distance_steps)
      penalty += travelled.value >= step ? 1 : 0;
    return penalty;
  }

  /// What one route carries, where `draw` is that of both worlds. Throws `Error` on overflow.
  Traffic traffic(int btn, int draw, Parsecs travelled) const;

 private:
  int distance_penalty(Parsecs distance) const {
    assert(distance.value >= 0);
    return penalties_[std::min<std::size_t>(distance.value, penalties_.size() - 1)];
  }

  int market_bonus(const TradingWorld& a, const TradingWorld& b) const {
    std::uint32_t markets = (a.supplies & b.demands) | (a.demands & b.supplies);
    int sum = 0;
    for (const int bonus : market_bonuses_) {
      sum += bonus * static_cast<int>(markets & 1);
      markets >>= 1;
    }
    return sum;
  }

  int capped(int wtn_a, int wtn_b, int modifier) const {
    return std::min(wtn_a + wtn_b + modifier,
                    (rules_->btn.cap_times * std::min(wtn_a, wtn_b)) + rules_->btn.cap_plus);
  }

  std::int64_t amount(int step) const;

  const Rules* rules_;
  std::vector<int> penalties_;  ///< By parsecs; the last holds for all beyond.
  std::vector<int> market_bonuses_;
  int best_politics_ = 0;
  std::vector<std::int64_t> amounts_;  ///< All that fit 64 bits.
};

}  // namespace starlane::trade
