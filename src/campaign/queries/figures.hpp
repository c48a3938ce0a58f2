#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "campaign/observer.hpp"
#include "campaign/runs/run.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "trade/economy.hpp"
#include "trade/figures/assets.hpp"

namespace starlane::campaign {

/// All that a run and the settings say of one world.
struct WorldFigures {
  WorldId id;
  trade::WorldTrade trade;
  trade::TrafficShare booked;
  trade::Wealth wealth;
  int port_size = 0;
  trade::Assets assets;
  int habitability = 0;
};

WorldFigures figures_of(const Galaxy& galaxy, const trade::Results& results, WorldId id,
                        const trade::FigureRules& rules);

/// Those figures of some worlds that can be added up.
struct FigureSums {
  std::int64_t worlds = 0;
  trade::Wealth wealth;
  trade::Assets assets;

  void add(const WorldFigures& world);
};

/// Why a world of the run that has no resource units has none.
std::string why_no_resource_units(const Run& run);

/// Tells `observer` if any of the `counted` worlds have no resource units, and why.
void note_absent_resource_units(const Run& run, const IdVector<WorldId, bool>& counted,
                                Observer& observer);

/// The worlds with any trade, by own and through trade together, busiest first.
std::vector<WorldId> busiest_ports(const trade::Results& results);

}  // namespace starlane::campaign
