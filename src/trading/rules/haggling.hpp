#pragma once

#include <map>
#include <vector>

#include "dice/throw.hpp"
#include "trading/rules/goods.hpp"

// From a roll to a price.
namespace starlane::trading {

/// The members mirror the settings under `[cepheus.prices]` and `[cepheus.brokers]`.
struct Haggling {
  dice::Throw dice;
  dice::Odds odds;          ///< Of `dice`.
  int modifier = 0;         ///< To every roll, such as for the other side's skill.
  int first_result = 0;     ///< The one that the two lists start with; lower ones count as that.
  std::vector<int> buying;  ///< Percentages of the base price; the last stands for higher results.
  std::vector<int> selling;
  int fee_percent_a_level = 0;
  std::map<char, int> best_brokers;  ///< By starport. Any other has none.
};

/// Who is to haggle for a ship.
struct Brokerage {
  int crew_skill = 0;
  int to_hire = 0;  ///< The skill of the broker to hire in each port, or else of the best there.
};

/// Who does so in one port.
struct Broker {
  int skill = 0;
  int fee_percent = 0;
  bool is_hired = false;
};

Broker broker_at(const Haggling& haggling, const Brokerage& brokerage, char starport);

/// All that one price depends on but the dice.
class Bargain {
 public:
  /// `haggling` must outlive it. `world_modifier` is that of `GoodsTable::modifier`.
  Bargain(const Haggling& haggling, Side side, Credits base_price, int world_modifier,
          const Broker& broker);

  /// All that is added to the dice.
  int modifier() const { return modifier_; }
  /// Of the base price, before any fee, when the dice give `rolled`.
  int percent(std::int64_t rolled) const;
  /// Of a ton, with the fee.
  Credits price(std::int64_t rolled) const { return rounded_down(unrounded(rolled), parts); }

  /// Exact over the dice, and then rounded down.
  Credits mean_price() const { return rounded_down(summed_over_ways(), parts * all_ways()); }
  /// Likewise, of selling by this bargain what was bought by `purchase`.
  Credits mean_margin_over(const Bargain& purchase) const;

  /// Each price of a ton that the dice can give, with its ways.
  dice::Odds price_odds() const;

 private:
  /// Of a credit: a percentage of a percentage is a whole number of them.
  static constexpr Wide parts = 10'000;

  Wide unrounded(std::int64_t rolled) const;
  Wide summed_over_ways() const;
  Wide all_ways() const { return haggling_.odds.ways; }

  const Haggling& haggling_;
  Side side_;
  Credits base_price_;
  int modifier_;
  int percent_with_fee_;
};

}  // namespace starlane::trading
