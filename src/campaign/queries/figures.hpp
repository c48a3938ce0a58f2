#pragma once

#include <cstdint>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "trade/economy.hpp"

namespace starlane::campaign {

/// All that a run and the economy's settings say of one world.
struct WorldFigures {
  WorldId id;
  trade::WorldTrade trade;
  trade::TrafficShare booked;
  trade::Wealth wealth;
  int port_size = 0;
};

WorldFigures figures_of(const Galaxy& galaxy, const trade::Results& results, WorldId id,
                        const trade::Economy& economy);

/// The worlds with any trade, by own and through trade together, busiest first.
std::vector<WorldId> busiest_ports(const trade::Results& results);

}  // namespace starlane::campaign
