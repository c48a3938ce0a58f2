#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <vector>

#include "starlane/trade/results.hpp"
#include "trade/history/pair_log.hpp"

namespace starlane::trade {

using PayloadId = Id<struct PayloadKind>;
using ForestHopId = Id<struct ForestHopKind>;

/// What a route carries.
struct Payload {
  int btn = 0;
  Traffic traffic;
  friend bool operator==(const Payload&, const Payload&) = default;
};

/// A world on a path, which the hops before it lead back along.
struct ForestHop {
  WorldId world;
  ForestHopId before;  ///< None at the origin.
};

/// A `Route` in half the space, with its payload and its path in a forest.
struct ForestRoute {
  WorldId origin;
  WorldId partner;
  PayloadId payload;
  Parsecs parsecs;
  Cost cost;
  ForestHopId end;
  std::uint32_t jumps = 0;
};

/// How some routes line up with those of the base run that their run follows.
struct Alignment {
  /// The segments take up the earlier run's routes in order. One that is not taken over has a
  /// single origin and BTN.
  struct Segment {
    std::uint32_t earlier = 0;   ///< How many the earlier run has.
    std::uint32_t own = 0;       ///< How many of the forest's routes replace them.
    bool is_taken_over = false;  ///< Then the forest has none in their place.
  };

  std::vector<Segment> segments;
  bool is_given_up = false;  ///< So much differs that no more is taken over, or worth comparing.
};

/// Consecutive routes of a run, as it finds them. An origin's paths share their beginnings, which
/// makes this a fraction of the size of a `RouteBatch`. Its hops follow those of the origin
/// before, and each comes after those that lead to it. Some may be on no route.
struct RouteForest {
  std::vector<ForestRoute> routes;
  IdVector<PayloadId, Payload> payloads;
  IdVector<ForestHopId, ForestHop> hops;
  std::int64_t pairs_done = 0;
  std::int64_t pairs_left = std::numeric_limits<std::int64_t>::max();  ///< If that is known.
  PairLog pair_log;
  Alignment alignment;  ///< Empty unless the run follows another.

  std::size_t bytes() const {
    return (routes.capacity() * sizeof(ForestRoute)) + (payloads.capacity() * sizeof(Payload)) +
           (hops.capacity() * sizeof(ForestHop)) +
           (pair_log.outcomes.capacity() * sizeof(PairOutcome)) +
           (pair_log.discounts.capacity() * sizeof(Discount));
  }
};

/// The ledger and the store read a forest at the same time.
using SharedForest = std::shared_ptr<const RouteForest>;

/// The same routes, each with its whole path.
RouteBatch to_batch(const RouteForest& forest);

}  // namespace starlane::trade
