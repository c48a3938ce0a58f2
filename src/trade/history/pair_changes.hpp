#pragma once

#include "trade/history/base_run.hpp"
#include "trade/history/renumbering.hpp"

namespace starlane::trade {

/// How the pairs of a run differ from those of its base.
struct PairChanges {
  PairChanges(const BaseRun& base, const Galaxy& galaxy, const PreparedGalaxy& own,
              const Rules& rules, int threads);

  Renumbering numbers;
  IdVector<WorldId, bool> altered;  ///< See `altered_worlds`.
  /// The base's pairs with a world that was altered or removed, by its numbers.
  Pairs obsolete;
  /// What `find_pairs` would give: the base's other pairs, and ours with an altered world.
  Pairs own_pairs;
};

}  // namespace starlane::trade
