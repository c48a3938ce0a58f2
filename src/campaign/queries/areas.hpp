#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/queries/figures.hpp"
#include "campaign/records.hpp"
#include "campaign/runs/run.hpp"
#include "trade/economy.hpp"

namespace starlane::campaign {

enum class Grouping { subsectors, sectors, allegiances, families };

struct Area {
  std::string name;
  std::string code;    ///< A subsector's letter, a sector's abbreviation or an allegiance's code.
  std::string sector;  ///< Of a subsector.
  FigureSums sums;
  int largest_port = 0;
  AreaTrade trade;

  /// An area has half of each route that leaves it,
  trade::TrafficShare external_share() const;
  /// and all of each route within it, so that the areas' shares add up to the run's traffic.
  trade::TrafficShare share() const;
};

/// The areas that hold any of the `counted` worlds, each with the figures of those worlds alone.
std::vector<Area> total_by_area(const Campaign& campaign, Run& run, Grouping grouping,
                                const IdVector<WorldId, bool>& counted, Observer& observer);

}  // namespace starlane::campaign
