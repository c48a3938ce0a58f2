#include "trade/groundwork.hpp"

#include <utility>

namespace starlane::trade {

Groundwork lay_groundwork(const Galaxy& galaxy, const Rules& rules, std::span<const WorldId> closed,
                          const Barriers& barriers, int threads) {
  Traders traders = assess_worlds(galaxy, rules, closed, threads);
  BarrierIndex barred(galaxy, rules.allies, barriers);
  LinkGraph links = build_link_graph(traders, rules, barred, threads);
  return {std::move(traders), std::move(barred), std::move(links)};
}

}  // namespace starlane::trade
