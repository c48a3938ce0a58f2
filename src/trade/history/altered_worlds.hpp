#pragma once

#include "trade/history/precedent.hpp"

namespace starlane::trade {

/// A few worlds that take the blame for all that differs between the pairs of two runs. Any two
/// other worlds are a reachable pair in both runs or in neither, and trade alike at any distance.
IdVector<WorldId, bool> altered_worlds(const Precedent& earlier, const Galaxy& galaxy,
                                       const Groundwork& own);

}  // namespace starlane::trade
