#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "render/content/reach_bands.hpp"

namespace starlane::render {

/// The hexes of some markets in bands of round margins, the best first. None is empty. All losses
/// share the last one.
std::vector<ReachBand> margin_bands_of(const std::map<Hex, std::int64_t>& margins,
                                       const Theme& theme);

}  // namespace starlane::render
