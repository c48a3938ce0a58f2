#pragma once

#include <algorithm>
#include <set>
#include <utility>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/barriers.hpp"
#include "starlane/trade/rules.hpp"

namespace starlane::trade {

/// Tells quickly whether `Barriers` keep two worlds apart. Both questions are symmetric.
class BarrierIndex {
 public:
  /// Throws `Error` if a cut names a world that is not in the galaxy.
  BarrierIndex(const Galaxy& galaxy, const Rules::Allies& allies, const Barriers& barriers);

  bool bars_pair(WorldId a, WorldId b) const {
    return !camp_of_.empty() && embargoed_[camp_of_[a]][camp_of_[b]];
  }

  bool bars_link(WorldId a, WorldId b) const {
    return bars_pair(a, b) || cuts_.contains(std::minmax(a, b));
  }

 private:
  /// The worlds of a camp are of the same sides, so the embargoes treat them alike.
  using CampId = Id<struct CampKind>;

  IdVector<WorldId, CampId> camp_of_;  ///< Empty if there is no embargo.
  IdVector<CampId, IdVector<CampId, bool>> embargoed_;
  std::set<std::pair<WorldId, WorldId>> cuts_;  ///< The earlier world first.
};

}  // namespace starlane::trade
