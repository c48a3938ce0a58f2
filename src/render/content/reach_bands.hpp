#pragma once

#include <set>
#include <string>
#include <vector>

#include "render/options.hpp"
#include "render/subject.hpp"

namespace starlane::render {

/// The space that takes longer to get to than that of the band before, and at most `label` weeks.
struct ReachBand {
  std::string label;
  Colour colour;
  std::set<Hex> hexes;
};

/// A few bands of round numbers of weeks, the nearest first. None is empty. An empty hex goes with
/// the nearest world, if there is one close by, so that the bands are areas and not specks.
std::vector<ReachBand> reach_bands_of(const Reach& reach, const Galaxy& galaxy, const Theme& theme);

/// Such as "3" or "4.3".
std::string weeks_label(double weeks);

}  // namespace starlane::render
