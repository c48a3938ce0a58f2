#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/queries/figures.hpp"
#include "campaign/records.hpp"
#include "campaign/runs/run.hpp"
#include "galaxy/polity_names.hpp"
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

/// The trade of `areas` areas, from one reading of the routes, which the campaign's threads share.
/// Each of `divisions` gives every world's area, and no two have an area in common.
IdVector<AreaId, AreaTrade> trade_by_division(const Campaign& campaign, Run& run,
                                              std::span<const IdVector<WorldId, AreaId>> divisions,
                                              std::size_t areas, Observer& observer);

/// The name of `side`, which is the allegiance code of `world` or its family, as that world's
/// sector knows it. Empty if nothing names it.
std::string side_name(const Galaxy& galaxy, const World& world, const std::string& side,
                      const PolityLore& lore);

}  // namespace starlane::campaign
