#pragma once

#include <map>
#include <set>
#include <vector>

#include "territory/holding.hpp"

namespace starlane::territory {

/// All the holdings of each sector in which a border has moved. Those that have not are the
/// authors', to the letter.
using RedrawnBorders = std::map<SectorPosition, std::vector<Holding>>;

/// Moves the authors' borders by the galaxy's `transfers_in`. A sector without borders gets none.
/// `realigned` is as for `Chart`.
RedrawnBorders redrawn_borders(const Galaxy& galaxy, const Polities& polities,
                               const std::set<Hex>& realigned = {});

}  // namespace starlane::territory
