#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "trade/history/pair_log.hpp"
#include "trade/pairs/pairs.hpp"

namespace starlane::trade {

/// A pair log, with what each discount left of its link's cost.
struct PricedLog {
  struct Discount {
    std::uint32_t pair = 0;
    search::LinkId link;
    std::int32_t price = 0;
  };

  std::vector<PairOutcome> outcomes;
  std::vector<Discount> discounts;  ///< The last is of no pair, and ends every walk over them.
};

/// All that it takes to follow a finished run under the same rules. It never changes, so any number
/// of runs can follow it.
struct BaseRun {
  /// As it was before any route.
  struct Link {
    WorldId a;
    WorldId b;
    std::int32_t price = 0;
  };

  BaseRun(const Galaxy& galaxy, const Rules& rules, std::span<const WorldId> closed,
          const Barriers& barred, int threads)
      : BaseRun(galaxy, prepare_galaxy(galaxy, rules, closed, barred, threads)) {
    pairs = find_pairs(paired_worlds(), rules, threads);
  }

  /// Returns false if that is not the run's whole log. It cannot be followed without one.
  bool take(PairLog its_log, const Rules& rules);

  PairedWorlds paired_worlds() const { return {trading_worlds, barriers, components}; }
  std::size_t bytes() const;

  TradingWorlds trading_worlds;
  IdVector<AllegianceId, std::string> allegiance_codes;
  BarrierIndex barriers;
  search::Components components;
  IdVector<search::LinkId, Link> links;
  Pairs pairs;
  /// A run needs this to its end, and the rest only to begin.
  std::shared_ptr<const PricedLog> log;

 private:
  /// The arcs of its graph are not kept.
  BaseRun(const Galaxy& galaxy, PreparedGalaxy prepared);
};

}  // namespace starlane::trade
