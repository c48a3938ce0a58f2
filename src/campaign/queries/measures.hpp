#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/queries/figures.hpp"
#include "render/subject.hpp"
#include "traffic/shipping.hpp"

namespace starlane::campaign {

/// All that a world is measured from.
struct MeasuredWorld : WorldFigures {
  traffic::ShipCounts calls;
  int danger = 0;
};

/// One figure by which worlds can be compared, as on a map.
struct Measure {
  std::string_view key;  ///< As in `report worlds` or `report traffic`, if one has it.
  std::string_view title;
  std::optional<double> (*of)(const World& world, const MeasuredWorld& figures);
  bool is_of_traffic = false;  ///< Those take longer to work out, and are left out for the others.
};

std::span<const Measure> all_measures();

/// Each world's figure, or nothing where it has none.
render::Shading measure_worlds(const Campaign& campaign, const traffic::Shipping& shipping,
                               const Measure& measure);

/// One world's figures, in the order of `all_measures`.
std::vector<std::optional<double>> measure_world(const Campaign& campaign,
                                                 const traffic::Shipping& shipping, WorldId world);

}  // namespace starlane::campaign
