#pragma once

#include <map>
#include <optional>
#include <vector>

#include "creation/rules/rules.hpp"
#include "dice/fixed_dice.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/hex/subsector.hpp"
#include "territory/chart.hpp"

namespace starlane::creation {

/// What some hexes of one sector hold after they are rolled again. Borders and routes stay.
struct Reroll {
  std::map<Hex, std::optional<World>> worlds;  ///< None where a world is gone.
  std::vector<Hex> capitals_kept{};
};

/// New digits, bases, zone and stars for the world at `hex`. It keeps its name and allegiance, and
/// a capital stays one, and fit to be one. An empty hex gets a new world.
///
/// `chart` is of the galaxy as it was. The dice depend on the old world as well as the seed, so
/// the same seed on the result gives yet another.
Reroll roll_again(Hex hex, dice::Seed seed, const territory::Chart& chart, const Rules& rules);

/// New worlds in new places, about as many as there were, unless there were none or the rules have
/// a chosen density. Capitals and anomalies stay, and a charted route keeps a world at each end.
Reroll roll_again(SubsectorPosition subsector, dice::Seed seed, const territory::Chart& chart,
                  const Rules& rules);

/// The sector that the worlds are in, alone and as it is afterwards.
Galaxy sector_after(const Reroll& reroll, const Galaxy& galaxy, SectorPosition sector);

}  // namespace starlane::creation
