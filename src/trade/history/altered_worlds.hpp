#pragma once

#include "trade/history/base_run.hpp"

namespace starlane::trade {

/// A few worlds that account for all that differs between the pairs of two runs. Any two
/// other worlds are a reachable pair in both runs or in neither, and trade alike at any distance.
IdVector<WorldId, bool> altered_worlds(const BaseRun& earlier, const Galaxy& galaxy,
                                       const PreparedGalaxy& own);

}  // namespace starlane::trade
