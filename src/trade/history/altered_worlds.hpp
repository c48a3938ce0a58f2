#pragma once

#include "trade/history/base_run.hpp"
#include "trade/history/renumbering.hpp"

namespace starlane::trade {

/// A few of our own worlds, such that any two others are a pair in both runs or in neither, at the
/// same BTN, and would carry the same over the same path. Worlds that were added are among them.
IdVector<WorldId, bool> altered_worlds(const BaseRun& earlier, const Galaxy& galaxy,
                                       const PreparedGalaxy& own, const Renumbering& numbers);

}  // namespace starlane::trade
