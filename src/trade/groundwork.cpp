#include "trade/groundwork.hpp"

#include <utility>

namespace starlane::trade {

Groundwork lay_groundwork(const Galaxy& galaxy, const Rules& rules, std::span<const WorldId> closed,
                          const Barriers& barriers, int threads) {
  Traders traders = assess_worlds(galaxy, rules, closed, threads);
  const BarrierIndex barred(galaxy, rules.allies, barriers);
  LinkGraph links = build_link_graph(traders, rules, barred, threads);
  Pairs pairs =
      find_pairs(traders, Gravity(rules), barred, links.components, rules.min_btn, threads);
  return {std::move(traders), std::move(links), std::move(pairs)};
}

}  // namespace starlane::trade
