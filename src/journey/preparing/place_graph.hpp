#pragma once

#include <memory>
#include <vector>

#include "base/cancellation.hpp"
#include "journey/preparing/places.hpp"
#include "jump/jump_graph.hpp"
#include "search/heuristics/landmarks.hpp"

namespace starlane::journey {

/// The jumps between places, with their landmarks. Where fuel matters, a link costs the least that
/// its jump can in either direction.
struct PlaceGraph : jump::JumpGraph {
  PlaceGraph(jump::JumpGraph jumps, const search::Options::Heuristics& wanted,
             const Cancellation& cancellation);
  // The landmarks point to the graph.
  PlaceGraph(const PlaceGraph&) = delete;
  PlaceGraph& operator=(const PlaceGraph&) = delete;

  search::Landmarks landmarks;
};

/// Null if the jumps are too many to list, as in deep space.
std::unique_ptr<const PlaceGraph> make_place_graph(const Places& places,
                                                   const Cancellation& cancellation);

/// Where a path from or to `waypoint` meets the graph: there, or if it is no place, one jump away.
std::vector<PlaceId> access_points_of(const Places& places, const Waypoint& waypoint);

/// False only if no ship with unlimited fuel can get from one to the other.
bool may_connect(const Places& places, const PlaceGraph& graph, const Waypoint& from,
                 const Waypoint& to);

}  // namespace starlane::journey
