#include "trade/prepared_galaxy.hpp"

#include <utility>

namespace starlane::trade {

PreparedGalaxy prepare_galaxy(const Galaxy& galaxy, const Rules& rules,
                              std::span<const WorldId> closed, const Barriers& barriers,
                              int threads) {
  TradingWorlds trading_worlds = assess_worlds(galaxy, rules, closed, threads);
  BarrierIndex barred(galaxy, rules.allies, barriers);
  LinkGraph links = build_link_graph(trading_worlds, rules, barred, threads);
  return {std::move(trading_worlds), std::move(barred), std::move(links)};
}

}  // namespace starlane::trade
