#pragma once

#include <algorithm>
#include <vector>

#include "journey/preparing/place_graph.hpp"

namespace starlane::journey {

/// A lower bound on the cost to one goal: the greatest of the heuristics that are on.
class Estimate {
 public:
  /// `graph` may be null.
  Estimate(const Places& places, const PlaceGraph* graph, const Waypoint& goal);

  Cost operator()(PlaceId place) const {
    const Cost straight = by_parsecs(places_->hexes[place]);
    if (graph_ == nullptr) return straight;
    if (!goal_.valid()) return std::max(straight, by_landmarks_at_access_points(place));
    const Cost cheapest = min_edge_ ? search::CheapestLink{&graph_->graph, goal_}(place) : Cost{0};
    return std::max(
        {straight, cheapest, graph_->landmarks.count() > 0 ? landmarks_(place) : Cost{0}});
  }

  Cost operator()(const Waypoint& from) const {
    return from.place.valid() ? (*this)(from.place) : by_parsecs(from.site.hex);
  }

 private:
  /// The labels that one landmark gives the goal's access points lie in this range.
  struct LabelRange {
    Cost least = search::infinite_cost;
    Cost most;
  };

  /// The straight distance, in jumps of full length.
  Cost by_parsecs(Hex hex) const {
    if (!parsecs_) return Cost{0};
    const int parsecs = distance(hex, goal_hex_).value;
    const int jumps = (parsecs + places_->range.value - 1) / places_->range.value;
    return (places_->jump_cost.per_jump * jumps) + (places_->jump_cost.per_parsec * parsecs);
  }

  Cost by_landmarks_at_access_points(PlaceId place) const;

  const Places* places_;
  const PlaceGraph* graph_;
  PlaceId goal_;
  Hex goal_hex_;
  bool parsecs_;
  bool min_edge_;
  search::Landmarks::Heuristic landmarks_{};
  std::vector<LabelRange> access_labels_;
};

}  // namespace starlane::journey
