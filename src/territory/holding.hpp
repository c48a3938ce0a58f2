#pragma once

#include <map>
#include <set>
#include <span>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "territory/polities.hpp"

namespace starlane::territory {

/// What lies within one border of a sector.
struct Holding {
  Border border;  ///< Its path is the outer edge alone.
  Polity polity;
  /// They may have holes, and they reach a hex into the next sector where the polity goes on.
  std::set<Hex> hexes;
  friend bool operator==(const Holding&, const Holding&) = default;
};

/// The borders of one of the galaxy's sectors as their authors drew them, in their order. Worlds
/// at `realigned` hexes say nothing of whose a border is, unless their filed allegiance is noted.
std::vector<Holding> charted_holdings(const Sector& sector, const Galaxy& galaxy,
                                      const Polities& polities,
                                      const std::set<Hex>& realigned = {});

/// The holding that shows at each hex of a sector. Authors draw an enclave on top of the border
/// around it, so that is the smallest, and of equal ones the last.
std::map<Hex, const Holding*> holders_in(SectorPosition sector, std::span<const Holding> holdings);

}  // namespace starlane::territory
