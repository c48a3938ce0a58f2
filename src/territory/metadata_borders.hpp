#pragma once

#include <map>
#include <set>
#include <span>
#include <vector>

#include "territory/holding.hpp"

namespace starlane::territory {

/// A sector's holdings as borders of metadata. Those cannot have holes, so as authors do, a hole
/// gets a border on top: its holder's, or a grey one if it has none.
std::vector<Border> metadata_borders(SectorPosition sector, std::span<const Holding> holdings,
                                     const Galaxy& galaxy);

/// A holding for each piece of the `claims` that lies in a sector without borders. Each polity's
/// largest bears its name.
std::vector<Holding> claimed_holdings(SectorPosition sector,
                                      const std::map<Polity, std::set<Hex>>& claims,
                                      const Polities& polities);

}  // namespace starlane::territory
