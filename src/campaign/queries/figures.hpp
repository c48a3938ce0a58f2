#pragma once

#include <cstdint>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "trade/economy.hpp"

namespace starlane::campaign {

/// A figure of which some part counts by half, kept exact: a whole number, or one that ends in .5.
struct Share {
  std::int64_t whole = 0;
  std::int64_t halved = 0;

  std::int64_t rounded_down() const { return whole + (halved / 2); }
  bool is_whole() const { return halved % 2 == 0; }
  double exact() const { return static_cast<double>(rounded_down()) + (is_whole() ? 0 : 0.5); }
};

/// The part of some routes' traffic that falls to a world or an area.
struct TrafficShare {
  Share credits;
  Share passengers;
  Share tons;
};

/// All that a run and the economy's settings say of one world.
struct WorldFigures {
  WorldId id;
  trade::WorldTrade trade;
  TrafficShare booked;
  trade::Wealth wealth;
  int port_size = 0;
};

WorldFigures figures_of(const Galaxy& galaxy, const trade::Results& results, WorldId id,
                        const trade::Economy& economy);

/// The worlds with any trade, by own and through trade together, busiest first.
std::vector<WorldId> busiest_ports(const trade::Results& results);

}  // namespace starlane::campaign
