#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "base/cancellation.hpp"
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
/// `optimal` unless the search for it, or for one before it, was cut off.
struct Circuit : TradingJourney {
  int days = 0;  ///< From one start to the next, so with a stop at home too.

  /// Rounded down. None if jumps take no time.
  std::optional<Credits> profit_a_week() const;
};

/// What ended a search early.
enum class Cutoff { none, effort, states };

struct Circuits {
  /// Each is the best by profit a week of those that differ from all before it: fewer than half of
  /// its worlds, `through` aside, are on any one of them. Of equal ones it has the fewest jumps.
  std::vector<Circuit> best;
  Cutoff cutoff = Cutoff::none;  ///< Of the first search that had one.
  int proven_jumps = 0;          ///< Up to so many, no search has missed a better circuit.
  std::int64_t steps = 0;

  bool complete() const { return cutoff == Cutoff::none; }
};

/// The search for the nth circuit has `terms.effort / n` steps of its own. So, after the same
/// circuits before it, a circuit is never the worse for more jumps, more effort or a longer list.
/// Throws `Error` if the jumps between the places are more than `options.most_states`.
Circuits best_circuits(const Galaxy& galaxy, const journey::Options& options, const Terms& terms,
                       const CircuitOrder& order, const Progress& progress = {},
                       Cancellation cancellation = {});

}  // namespace starlane::market
