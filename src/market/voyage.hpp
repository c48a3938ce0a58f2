#pragma once

#include <optional>
#include <vector>

#include "base/cancellation.hpp"
#include "market/rules/trading_journey.hpp"

namespace starlane::market {

inline constexpr int most_voyage_jumps = 1000;

struct VoyageOrder {
  /// The origin, any places to call at in that order, and the destination, which may be the origin.
  /// The limits do not apply to these calls, but do to any other call at the same worlds.
  std::vector<Hex> waypoints;
  int most_jumps = 0;
  bool may_backtrack = true;  ///< Whether a jump may lead straight back.
  int known_jumps = 0;        ///< Of the quickest way, if that is known. No refusal advises fewer.
};

/// The most profitable way through the waypoints; it may call at a world twice. Of those that earn
/// the same, it has the fewest jumps, then red stops, then amber stops, then parsecs. None if there
/// is no way in so few jumps. Throws `Error`, before it searches, if that would take more
/// than `options.most_states` allows.
std::optional<TradingJourney> best_voyage(const Galaxy& galaxy, const journey::Options& options,
                                          const Terms& terms, const VoyageOrder& order,
                                          const Progress& progress = {},
                                          Cancellation cancellation = {});

}  // namespace starlane::market
