#pragma once

#include <optional>
#include <vector>

#include "journey/estimate.hpp"
#include "journey/path_search.hpp"
#include "journey/prepared.hpp"
#include "search/bounds/memory_history.hpp"
#include "search/bounds/upper_bounds.hpp"
#include "search/heuristics/weighted.hpp"

namespace starlane::journey {

/// Searches the chart leg by leg, with the prepared techniques and with bounds from earlier legs.
/// It serves when fuel does not matter and every waypoint is on the chart.
class ChartSearch final : public PathSearch {
 public:
  /// The arguments must outlive the search.
  ChartSearch(const Space& space, const Chart& chart, Prepared& prepared,
              const PlaceWeights& weights);

  void start(std::span<const PlaceId> waypoints) override;
  search::Outcome run(std::int64_t budget) override;
  std::vector<PlaceId> path() const override;
  search::Counters counters() const override;

 private:
  struct Leg {
    PlaceId goal;
    Estimate estimate;
    Cost bound;
  };
  struct Arcs;

  Leg start_leg();
  Cost bound_between(PlaceId origin, PlaceId goal);
  /// From the leg's origin, with its bridges unpacked.
  std::vector<PlaceId> leg_path_to(PlaceId end) const;

  const Space& space_;
  const Chart& chart_;
  Prepared& prepared_;
  const PlaceWeights& weights_;
  Engine search_;
  search::SettledOnce settled_;
  search::MemoryHistory history_;
  search::UpperBounds bounds_;
  search::Counters bounded_;

  std::vector<PlaceId> ahead_;   ///< The waypoints still to reach, the next one last.
  std::vector<PlaceId> behind_;  ///< The path of the legs that are done.
  std::optional<Leg> leg_;
};

}  // namespace starlane::journey
