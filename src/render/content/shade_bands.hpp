#pragma once

#include <vector>

#include "render/content/reach_bands.hpp"

namespace starlane::render {

/// The least value of each band into which a figure sorts the worlds, ascending; none if no world
/// has it. Digits and the like get equal steps. Amounts span many powers of ten, and get equal
/// ratios, rounded to 1, 2 or 5 times a power.
std::vector<double> shade_starts(const Shading& shading);

/// The worlds' hexes in those bands. One may be empty.
std::vector<ReachBand> shade_bands_of(const Shading& shading, const Galaxy& galaxy,
                                      const Theme& theme);

}  // namespace starlane::render
