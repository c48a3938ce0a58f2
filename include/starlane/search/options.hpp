#pragma once

#include <cstdint>

namespace starlane::search {

enum class Mode { automatic, per_pair, shared };
enum class QueueKind { buckets, heap };
enum class Placement { extremes, farthest, avoid, busiest };

/// How to search. No choice here changes what is found, only how fast.
/// `starlane config` explains each one.
struct Options {
  Mode mode = Mode::automatic;
  QueueKind queue = QueueKind::buckets;
  bool drop_dead_links = true;
  bool dead_ends = true;

  struct Heuristics {
    bool parsecs = true;
    bool min_edge = true;
    int landmarks = 16;
    Placement placement = Placement::farthest;
    friend bool operator==(const Heuristics&, const Heuristics&) = default;
  } heuristics;

  struct Bounds {
    bool preheat = true;
    bool origin_neighbours = true;
    bool goal_neighbours = true;
    bool meeting_routes = true;
    bool reheat = true;
    int reheat_every = 4;
    bool landmarks = true;
    bool known_routes = true;
    friend bool operator==(const Bounds&, const Bounds&) = default;
  } bounds;

  friend bool operator==(const Options&, const Options&) = default;
};

/// The work that searches did.
struct Counters {
  std::int64_t searches = 0;
  std::int64_t settled = 0;
  std::int64_t queued = 0;
  std::int64_t pruned = 0;          ///< Not queued because of the upper bound.
  std::int64_t bounded = 0;         ///< Searches that began with a finite bound.
  std::int64_t reheated = 0;        ///< Bounds that re-heating lowered.
  std::int64_t reheat_savings = 0;  ///< The cost by which it lowered them, in all.
};

}  // namespace starlane::search
