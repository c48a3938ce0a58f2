#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cli/output/row.hpp"
#include "store/reading/area_trade.hpp"
#include "store/reading/stored_run.hpp"
#include "trade/economy.hpp"

namespace starlane::cli {

enum class Grouping { subsectors, sectors, allegiances, families };

struct Area {
  std::string name;
  std::string code;    ///< A subsector's letter, a sector's abbreviation or an allegiance's code.
  std::string sector;  ///< Of a subsector.
  std::int64_t worlds = 0;
  trade::Wealth wealth;
  int largest_port = 0;
  store::AreaTrade trade;

  /// Internal trade and half of the external, rounded down.
  trade::Traffic share() const;
};

/// The areas that hold any of the `counted` worlds, each with the figures of those worlds alone.
std::vector<Area> total_by_area(store::StoredRun& run, Grouping grouping,
                                const IdVector<WorldId, bool>& counted,
                                const trade::Economy& economy);

/// An area has all of each route within it and half of each that leaves it, so that credits,
/// passengers and tons add up to the run's.
Columns area_columns(Grouping grouping);
Row area_row(const Area& area, Grouping grouping);

}  // namespace starlane::cli
