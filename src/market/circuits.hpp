#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "market/rules/trading_journey.hpp"

namespace starlane::market {

inline constexpr int most_circuit_jumps = 52;
inline constexpr int most_circuits = 50;

struct CircuitOrder {
  /// Where every circuit starts; neither the limits nor the area apply to it. Without one, a
  /// circuit may start at any world.
  std::optional<WorldId> through;
  std::function<bool(Hex)> in_area;  ///< Where the stops may lie; if empty, anywhere.
  int most_jumps = 6;
  int count = 5;
};

/// It ends where it starts, and calls at two worlds or more, but at none twice. Its journey is
/// `optimal` unless the search ran out of effort.
struct Circuit : TradingJourney {
  int days = 0;  ///< From one start to the next, so with a stop at home too.

  /// Rounded down. None if jumps take no time.
  std::optional<Credits> profit_a_week() const;
};

struct Circuits {
  /// Each is the best by profit a week of those that differ from all before it: fewer than half of
  /// its worlds, `through` aside, are on any one of them. Of equal ones it has the fewest jumps.
  std::vector<Circuit> best;
  bool complete = true;  ///< False if the search ran out of effort.
  std::int64_t steps = 0;
};

/// Throws `Error` if the states are more than `options` allow.
Circuits best_circuits(const Galaxy& galaxy, const journey::Options& options, const Terms& terms,
                       const CircuitOrder& order, const Progress& progress = {});

}  // namespace starlane::market
