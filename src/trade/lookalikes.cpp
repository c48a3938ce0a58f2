#include "trade/lookalikes.hpp"

#include <map>
#include <tuple>

namespace starlane::trade {

Lookalikes::Lookalikes(const Traders& traders) {
  const auto figures = [](const Trader& trader) {
    return std::tuple(trader.wtn, trader.supplies, trader.demands, trader.bloc, trader.draw,
                      trader.wild);
  };
  std::map<decltype(figures(Trader{})), KindId> known;
  kind_of_.reserve(traders.size());
  for (const Trader& trader : traders) {
    const auto [entry, is_new] = known.try_emplace(figures(trader), kinds_.size());
    if (is_new) kinds_.push_back(trader);
    kind_of_.push_back(entry->second);
  }
}

}  // namespace starlane::trade
