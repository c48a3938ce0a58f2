#pragma once

#include <algorithm>
#include <vector>

#include "journey/chart.hpp"
#include "journey/space.hpp"

namespace starlane::journey {

/// A lower bound on the cost from a place to one goal: the greatest of the heuristics that are on.
class Estimate {
 public:
  /// `chart` may be null.
  Estimate(const Space& space, const Chart* chart, PlaceId goal);

  Cost operator()(PlaceId place) const {
    const Cost straight = parsecs_ ? by_parsecs(place) : Cost{0};
    if (chart_ == nullptr || !space_->permits(place)) return straight;
    if (!space_->permits(goal_)) return std::max(straight, by_landmarks_at_doors(place));
    const Cost cheapest = min_edge_ ? search::CheapestLink{&chart_->graph, goal_}(place) : Cost{0};
    return std::max(
        {straight, cheapest, chart_->landmarks.count() > 0 ? landmarks_(place) : Cost{0}});
  }

 private:
  /// The labels that one landmark gives the doors of a barred goal lie in this range.
  struct LabelRange {
    Cost least = search::infinite_cost;
    Cost most;
  };

  /// The straight distance, in jumps of full length.
  Cost by_parsecs(PlaceId place) const {
    const int parsecs = search::steps_between(space_->embedding.points[place], goal_point_);
    const int jumps = (parsecs + space_->range.value - 1) / space_->range.value;
    return (space_->tariff.per_jump * jumps) + (space_->tariff.per_parsec * parsecs);
  }

  Cost by_landmarks_at_doors(PlaceId place) const;

  const Space* space_;
  const Chart* chart_;
  PlaceId goal_;
  search::Point goal_point_;
  bool parsecs_;
  bool min_edge_;
  search::Landmarks::Heuristic landmarks_{};
  std::vector<LabelRange> door_labels_;
};

}  // namespace starlane::journey
