#pragma once

#include <optional>

#include "campaign/journeys/travel_galaxy.hpp"
#include "trade/model/barrier_index.hpp"

namespace starlane::campaign {

/// Where a ship may do business: what closed worlds, cut links and embargoes leave open.
class TradeBarriers {
 public:
  /// Both must outlive it. `run` is null for a galaxy from files.
  TradeBarriers(const TravelGalaxy& travel, const Run* run);

  bool is_open(Hex world) const { return !travel_.is_closed(world); }
  bool is_embargo_between(Hex one, Hex other) const;
  /// By an embargo or a cut.
  bool bars_jump(Hex from, Hex to) const;

  bool may_carry(Hex from, Hex to) const {
    return is_open(from) && is_open(to) && !bars_jump(from, to);
  }

 private:
  bool bars(bool (trade::BarrierIndex::*question)(WorldId, WorldId) const, Hex one,
            Hex other) const;

  const TravelGalaxy& travel_;
  const Run* run_;
  std::optional<trade::BarrierIndex> index_;  ///< Of the run's galaxy, if it has any barriers.
};

}  // namespace starlane::campaign
