#pragma once

#include <optional>
#include <vector>

#include "trading/rules/carriage.hpp"
#include "trading/rules/goods.hpp"
#include "trading/rules/haggling.hpp"

namespace starlane::trading {

/// What a supplier has beyond the goods that are always available: `[cepheus.lots]`.
struct Supply {
  std::optional<dice::Throw> further_lots;  ///< If none, as many as the population digit.
  std::optional<dice::Throw> each_by;       ///< If none, two dice that are read as tens and ones.
  std::vector<int> invented;                ///< The rolls for a cargo of the referee's own.
};

/// The tables of one edition of the rules.
struct Book {
  GoodsTable table;
  TraitRules traits;
  Supply supply;
  Haggling haggling;
  Carriage carriage;
};

/// A world with no people has no goods, freight, passengers or mail, to or from.
inline bool has_traders(const World& world) { return profile_of(world).population > 0; }

/// One world's market, as one ship's broker finds it. The book must outlive it.
class Marketplace {
 public:
  Marketplace(const Book& book, const World& world, const Brokerage& brokerage)
      : book_(book),
        traits_(book.traits, world),
        broker_(broker_at(book.haggling, brokerage, profile_of(world).starport)) {}

  const Traits& traits() const { return traits_; }
  const Broker& broker() const { return broker_; }

  Bargain bargain(Side side, GoodId good) const {
    return {book_.haggling, side, book_.table.goods[good].base_price,
            book_.table.modifier(good, traits_, side), broker_};
  }

 private:
  const Book& book_;
  Traits traits_;
  Broker broker_;
};

}  // namespace starlane::trading
