#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/queries/figures.hpp"

namespace starlane::campaign {

/// One figure by which worlds can be compared, as on a map.
struct Measure {
  std::string_view key;  ///< As in `report worlds`, if that has it.
  std::string_view title;
  std::optional<double> (*of)(const World& world, const WorldFigures& figures);
};

std::span<const Measure> all_measures();

/// Each world's figure, or nothing where it has none.
IdVector<WorldId, std::optional<double>> measure_worlds(const Campaign& campaign,
                                                        const Galaxy& galaxy,
                                                        const trade::Results& results,
                                                        const Measure& measure);

/// One world's figures, in the order of `all_measures`.
std::vector<std::optional<double>> measure_world(const Campaign& campaign, const Galaxy& galaxy,
                                                 const trade::Results& results, WorldId world);

}  // namespace starlane::campaign
