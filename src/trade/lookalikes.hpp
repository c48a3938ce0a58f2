#pragma once

#include "trade/model/traders.hpp"

namespace starlane::trade {

/// For each world, a trader that `Gravity` cannot tell from it. There are only some hundred such
/// kinds, which stay in the cache while the search drives all else out.
class Lookalikes {
 public:
  explicit Lookalikes(const Traders& traders);

  const Trader& operator[](WorldId world) const { return kinds_[kind_of_[world]]; }

 private:
  using KindId = Id<struct KindOfTrader>;

  IdVector<KindId, Trader> kinds_;
  IdVector<WorldId, KindId> kind_of_;
};

}  // namespace starlane::trade
