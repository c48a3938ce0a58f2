#pragma once

#include <optional>
#include <span>
#include <vector>

#include "comms/carrying/courier_graph.hpp"
#include "search/a_star.hpp"

namespace starlane::comms {

/// Finds the best paths that keep to the couriers' links, by the ship's objective.
class CourierSearch {
 public:
  /// Where the path may stop between its waypoints.
  enum class Stops { within_limits, anywhere };

  /// `couriers` must outlive this.
  explicit CourierSearch(const CourierGraph& couriers)
      : couriers_(couriers), search_(couriers.graph().node_count()) {}

  /// The stops of the path that calls at `waypoints` in order, to which the limits do not apply.
  std::optional<std::vector<WorldId>> path_through(std::span<const WorldId> waypoints,
                                                   Stops allowed = Stops::within_limits);

  const search::Counters& counters() const { return search_.counters(); }

 private:
  const CourierGraph& couriers_;
  search::AStar<> search_;
};

}  // namespace starlane::comms
