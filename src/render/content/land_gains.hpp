#pragma once

#include <set>
#include <string>
#include <vector>

#include "render/content/hex_plane.hpp"
#include "render/content/polity_colours.hpp"

namespace starlane::render {

/// The hexes that one polity has gained since the baseline, or those that are now of none.
struct LandGain {
  std::string label;  ///< Such as "to Zhodani Consulate".
  Colour colour;
  std::set<Hex> hexes;
  std::vector<Line> rings;  ///< In parsecs.
};
inline constexpr double land_gain_opacity = 0.24;

/// The sectors whose territories may differ from those of the baseline, which the subject has.
std::set<SectorId> sectors_with_other_borders(const Subject& subject);

/// Empty without a baseline. A world that changed hands counts even if no border has moved, as when
/// it was edited in its file.
std::vector<LandGain> land_gains_of(const Subject& subject, const PolityColours& colours,
                                    const PolityLore& lore, const Theme& theme);

}  // namespace starlane::render
