#pragma once

#include <span>
#include <vector>

#include "base/id_set.hpp"
#include "hex/hex_index.hpp"
#include "trade/model/gravity.hpp"

namespace starlane::trade {

/// Finds the worlds that may be an origin's partners. WTN and markets decide how far it pays to
/// look, so the open worlds are indexed by those.
class Candidates {
 public:
  /// `trading_worlds` must outlive this.
  Candidates(const TradingWorlds& trading_worlds, const Gravity& gravity, int least_btn);

  /// Holds the scratch space of one thread.
  class Finder {
   public:
    explicit Finder(const Candidates& candidates)
        : candidates_(&candidates), set_(candidates.trading_worlds_->size()) {}

    /// All partners of `origin` from `least_btn` up and a few more, in world order. They last until
    /// the next call.
    std::span<const WorldId> of(WorldId origin);

   private:
    const Candidates* candidates_;
    std::vector<WorldId> found_;
    IdSet<WorldId> set_;
  };

 private:
  using KindId = Id<struct KindOfWorld>;

  struct PartnerRange {
    KindId partners;
    Parsecs range;
  };

  struct Kind {
    HexIndex<WorldId> worlds;
    std::vector<PartnerRange> ranges;
  };

  const TradingWorlds* trading_worlds_;
  IdVector<KindId, Kind> kinds_;
  IdVector<WorldId, KindId> kind_of_;  ///< None for a closed world.
};

}  // namespace starlane::trade
