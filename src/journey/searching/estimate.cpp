#include "journey/searching/estimate.hpp"

namespace starlane::journey {

Estimate::Estimate(const Places& places, const PlaceGraph* graph, const Waypoint& goal)
    : places_(&places),
      graph_(graph),
      goal_(goal.place),
      goal_hex_(goal.site.hex),
      parsecs_(places.options.search.heuristics.parsecs),
      min_edge_(places.options.search.heuristics.min_edge) {
  if (graph == nullptr) return;
  if (goal_.valid()) {
    landmarks_ = graph->landmarks.toward(goal_);
    return;
  }
  for (const PlaceId point : access_points_of(places, goal)) {
    access_labels_.resize(graph->landmarks.count());
    for (std::size_t column = 0; column < access_labels_.size(); ++column) {
      const Cost label = graph->landmarks.label(point, column);
      LabelRange& range = access_labels_[column];
      range = {std::min(range.least, label), std::max(range.most, label)};
    }
  }
}

/// The way to a goal that is no place is the way to one of its access points, and one more jump.
Cost Estimate::by_landmarks_at_access_points(PlaceId place) const {
  if (access_labels_.empty()) return Cost{0};
  Cost to_point{0};
  for (std::size_t column = 0; column < access_labels_.size(); ++column) {
    const Cost label = graph_->landmarks.label(place, column);
    const LabelRange& range = access_labels_[column];
    to_point = std::max({to_point, range.least - label, label - range.most});
  }
  return to_point + places_->jump_cost(Parsecs{1});
}

}  // namespace starlane::journey
