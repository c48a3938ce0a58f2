#pragma once

#include "market/searching/cargo_graph.hpp"

namespace starlane::market {

/// Profit a jump, as an exact fraction. Each jump of a circuit takes as long as any other, so this
/// ranks circuits as their profit a week does. The default is below all others.
struct Rate {
  Credits profit;
  int jumps = 0;

  bool exists() const { return jumps > 0; }

  /// Of equal rates, that of fewer jumps is the better.
  bool beats(const Rate& other) const {
    if (!exists() || !other.exists()) return exists();
    const Credits mine = profit * other.jumps;
    const Credits theirs = other.profit * jumps;
    return mine != theirs ? mine > theirs : jumps < other.jumps;
  }
};

}  // namespace starlane::market
