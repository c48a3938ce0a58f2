#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "journey/space.hpp"
#include "search/a_star.hpp"
#include "search/queues/plateau_queue.hpp"

namespace starlane::journey {

using Engine = search::AStar<search::PlateauQueue>;

struct PlaceWeights {
  double greatest = 1;
  IdVector<PlaceId, double> of;  ///< Empty if they are exact.

  bool exact() const { return greatest == 1; }
};

/// A search for the places along a journey, which can pause and go on.
class PathSearch {
 public:
  virtual ~PathSearch() = default;

  /// At least two waypoints, and no two neighbours the same.
  virtual void start(std::span<const PlaceId> waypoints) = 0;
  virtual search::Outcome run(std::int64_t budget) = 0;

  /// To the destination if it was found, or else to the place reached that seems nearest to it.
  virtual std::vector<PlaceId> path() const = 0;

  /// Of all searches so far.
  virtual search::Counters counters() const = 0;
};

}  // namespace starlane::journey
