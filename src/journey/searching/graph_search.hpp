#pragma once

#include <optional>
#include <vector>

#include "base/cancellation.hpp"
#include "journey/preparing/prepared_graph.hpp"
#include "journey/searching/estimate.hpp"
#include "journey/searching/path_search.hpp"
#include "search/bounds/memory_history.hpp"
#include "search/bounds/upper_bounds.hpp"
#include "search/heuristics/weighted.hpp"

namespace starlane::journey {

/// Searches the graph leg by leg, with the prepared techniques and with bounds from earlier legs.
/// It serves when fuel does not matter and every waypoint is a place.
class GraphSearch final : public PathSearch {
 public:
  /// `prepared` must be searchable. The arguments must outlive the search.
  GraphSearch(const PreparedGraph& prepared, Cancellation& cancellation);

  void start(std::span<const Waypoint> waypoints, const PlaceWeights& weights) override;
  search::Outcome run(std::int64_t budget) override;
  std::vector<Site> path() const override;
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

  const Places& places_;
  const PlaceGraph& jumps_;
  const Techniques& techniques_;
  Cancellation& cancellation_;
  const PlaceWeights* weights_ = nullptr;
  RankedAStar a_star_;
  std::optional<search::DeadEnds::Filter> dead_ends_;
  search::SettledOnce settled_;
  search::MemoryHistory history_;
  search::UpperBounds bounds_;
  search::Counters bounded_;

  std::vector<Waypoint> ahead_;  ///< The waypoints still to reach, the next one last.
  std::vector<PlaceId> behind_;  ///< The path of the legs that are done.
  std::optional<Leg> leg_;
};

}  // namespace starlane::journey
