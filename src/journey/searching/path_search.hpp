#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "journey/preparing/place_weights.hpp"
#include "search/a_star.hpp"
#include "search/queues/plateau_queue.hpp"

namespace starlane::journey {

/// Finds the least cost, and among the paths of that cost the least penalty. A leg's goal is on
/// every path, so its penalty is left out: no estimate foresees it, and the search would try every
/// tied path in the hope of a lower one.
using RankedAStar = search::AStar<search::PlateauQueue>;

/// What to give a `RankedAStar` as its bound, so that it prunes no path that costs `bound`.
inline Cost bound_with_any_penalty(Cost bound) {
  return std::min(bound + Cost{1}, search::infinite_cost);
}

/// A search for the stops of a journey, which can pause and go on.
class PathSearch {
 public:
  virtual ~PathSearch() = default;

  /// At least two waypoints, and no two neighbours the same. `weights` must last as long as the
  /// search is run.
  virtual void start(std::span<const Waypoint> waypoints, const PlaceWeights& weights) = 0;
  virtual search::Outcome run(std::int64_t budget) = 0;

  /// To the destination if it was found, or else to the place reached that seems nearest to it.
  virtual std::vector<Site> path() const = 0;

  /// Of all searches so far.
  virtual search::Counters counters() const = 0;
};

}  // namespace starlane::journey
