#include "journey/estimate.hpp"

namespace starlane::journey {

Estimate::Estimate(const Space& space, const Chart* chart, PlaceId goal)
    : space_(&space),
      chart_(chart),
      goal_(goal),
      goal_point_(space.embedding.points[goal]),
      parsecs_(space.options.search.heuristics.parsecs),
      min_edge_(space.options.search.heuristics.min_edge) {
  if (chart == nullptr) return;
  landmarks_ = chart->landmarks.toward(goal);
  if (space.permits(goal)) return;
  for (const PlaceId door : doors_of(space, goal)) {
    door_labels_.resize(chart->landmarks.count());
    for (std::size_t column = 0; column < door_labels_.size(); ++column) {
      const Cost label = chart->landmarks.label(door, column);
      LabelRange& range = door_labels_[column];
      range = {std::min(range.least, label), std::max(range.most, label)};
    }
  }
}

/// A barred goal is not on the chart, so the way to it is the way to some door and one more jump.
Cost Estimate::by_landmarks_at_doors(PlaceId place) const {
  if (door_labels_.empty()) return Cost{0};
  Cost to_door{0};
  for (std::size_t column = 0; column < door_labels_.size(); ++column) {
    const Cost label = chart_->landmarks.label(place, column);
    to_door =
        std::max({to_door, door_labels_[column].least - label, label - door_labels_[column].most});
  }
  return to_door + space_->tariff(Parsecs{1});
}

}  // namespace starlane::journey
