#include "campaign/queries/figures.hpp"

#include <algorithm>
#include <functional>

namespace starlane::campaign {

WorldFigures figures_of(const Galaxy& galaxy, const trade::Results& results, WorldId id,
                        const trade::Economy& economy) {
  const trade::WorldTrade& trade = results.worlds[id];
  return {.id = id,
          .trade = trade,
          .booked = trade::booked_exactly(trade),
          .wealth = trade::wealth_of(galaxy.worlds()[id], economy),
          .port_size = trade::port_size(trade, economy)};
}

std::vector<WorldId> busiest_ports(const trade::Results& results) {
  const auto trade_at = [&](WorldId world) { return trade::port_trade(results.worlds[world]); };
  std::vector<WorldId> ports;
  for (const WorldId world : results.worlds.ids()) {
    if (trade_at(world) > 0) ports.push_back(world);
  }
  std::ranges::stable_sort(ports, std::greater{}, trade_at);
  return ports;
}

}  // namespace starlane::campaign
