#pragma once

#include <span>
#include <vector>

#include "territory/holding.hpp"

namespace starlane::territory {

/// A sector's holdings as borders of metadata. Those cannot have holes, so as authors do, a hole
/// gets a border on top: its holder's, or a grey one if it has none.
std::vector<Border> metadata_borders(SectorPosition sector, std::span<const Holding> holdings,
                                     const Galaxy& galaxy);

}  // namespace starlane::territory
