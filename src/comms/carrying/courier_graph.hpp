#pragma once

#include <optional>
#include <vector>

#include "comms/network.hpp"
#include "journey/preparing/places.hpp"
#include "search/graph/graph.hpp"

namespace starlane::comms {

/// The links of some networks, in the galaxy that one ship sees. Nodes are numbered as worlds are.
class CourierGraph {
 public:
  /// The networks were designed in `home`, to which the galaxy of `places` may add anomalies.
  /// `places` must outlive this.
  CourierGraph(const journey::Places& places, const Galaxy& home, const Networks& networks);

  static search::NodeId node_of(WorldId world) { return search::NodeId{world.value}; }
  static WorldId world_of(search::NodeId node) { return WorldId{node.value}; }

  const journey::Places& places() const { return places_; }
  const Galaxy& galaxy() const { return places_.galaxy; }
  /// A link costs its parsecs.
  const search::Graph& graph() const { return graph_; }

  /// A world outside the ship's limits can be reached, but not passed through.
  bool is_within_limits(WorldId world) const { return within_limits_[world]; }
  bool is_station(WorldId world) const { return !graph_.arcs(node_of(world)).empty(); }
  /// In a straight line; none if there are no links.
  std::optional<WorldId> station_nearest_to(Hex hex) const;

 private:
  const journey::Places& places_;
  search::Graph graph_;
  IdVector<WorldId, bool> within_limits_;
};

}  // namespace starlane::comms
