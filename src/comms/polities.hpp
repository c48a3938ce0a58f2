#pragma once

#include <string>
#include <vector>

#include "galaxy/polity_names.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "trade/model/barrier_index.hpp"

namespace starlane::comms {

/// All that a network takes from its run. It only refers to these.
struct Situation {
  const Galaxy& galaxy;
  const IdVector<WorldId, trade::WorldTrade>& worlds;  ///< For importance, WTN and closure.
  const trade::BarrierIndex& barriers;
  const PolityLore& lore;
};

struct Polity {
  std::string code;             ///< An allegiance code or a family.
  std::vector<WorldId> worlds;  ///< Ascending, the closed ones too.
};

/// Each family, and each allegiance that is in none, with at least `min_worlds` open worlds.
std::vector<Polity> polities_of(const Situation& situation,
                                const std::vector<std::string>& unaligned, int min_worlds);

/// The worlds of one allegiance code or family.
Polity polity_of(const Situation& situation, const std::string& code);

}  // namespace starlane::comms
