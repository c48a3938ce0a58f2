#pragma once

#include <set>
#include <string>
#include <vector>

#include "render/options.hpp"
#include "render/subject.hpp"

namespace starlane::render {

/// The hexes of one tint on the map of a reach, which is one entry of the legend.
struct ReachBand {
  std::string label;
  Colour colour;
  std::set<Hex> hexes;
};

/// A few bands, the nearest first, each labelled with the most weeks that it takes. None is empty.
/// An empty hex goes with a world close by, so that the bands are areas and not specks.
std::vector<ReachBand> reach_bands_of(const Reach& reach, const Galaxy& galaxy, const Theme& theme);

/// Such as "3" or "4.3".
std::string weeks_label(double weeks);

}  // namespace starlane::render
