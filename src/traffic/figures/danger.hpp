#pragma once

#include <cstdint>
#include <vector>

#include "hex/hex_index.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "trade/figures/rules.hpp"
#include "trade/model/trading_worlds.hpp"
#include "traffic/rules.hpp"

namespace starlane::traffic {

/// One thing that keeps pirates from a world, or lets them in.
struct GuardFactor {
  enum class Kind {
    naval_base,
    allied_base,
    naval_budget,
    good_starport,
    unaligned,
    troubled_zone,
    pirate_base,
  };

  Kind kind = Kind::naval_base;
  int points = 0;
  WorldId base;             ///< For a base: the nearest world that has one.
  std::int64_t budget = 0;  ///< For a budget: the highest step that it reaches.
};

/// How likely pirates are at a world, and why.
struct Danger {
  std::int64_t prey = 0;  ///< Calls a year by the ships that pirates take.
  int lure = 0;
  int guard = 0;  ///< The sum of the factors.
  std::vector<GuardFactor> factors;
  int level = 0;           ///< From 0 to `greatest_danger`.
  int pirate_percent = 0;  ///< The chance of meeting one at a call.
};

/// Rates the worlds of one galaxy. It never changes, so threads may share it.
class DangerRater {
 public:
  /// `galaxy` and `rules` must outlive it.
  DangerRater(const Galaxy& galaxy, const Rules& rules, const trade::Rules& trade_rules,
              trade::FigureRules figure_rules);

  Danger danger_at(WorldId world, const ShipCounts& calls) const;

 private:
  std::vector<GuardFactor> guard_factors(WorldId id) const;

  const Galaxy& galaxy_;
  const Rules& rules_;
  trade::FigureRules figure_rules_;
  IdVector<WorldId, trade::BlocId> blocs_;
  HexIndex<WorldId> bases_;  ///< The worlds with a naval base or a pirate base.
};

}  // namespace starlane::traffic
