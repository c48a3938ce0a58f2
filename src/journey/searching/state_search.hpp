#pragma once

#include <cstdint>
#include <vector>

#include "journey/searching/estimate.hpp"
#include "journey/searching/ship_states.hpp"

namespace starlane::journey {

/// Plain A* over the ship's whole state. It serves any journey. The legs share one search, because
/// the fuel left after one decides the next.
class StateSearch final : public PathSearch {
 public:
  /// The arguments must outlive the search. `graph` may be null.
  StateSearch(const Places& places, const PlaceGraph* graph, Cancellation& cancellation)
      : places_(places), graph_(graph), states_(places, cancellation) {}

  /// Throws `Error` if the states are more than the options allow.
  void start(std::span<const Waypoint> waypoints, const PlaceWeights& weights) override;
  search::Outcome run(std::int64_t budget) override;
  std::vector<Site> path() const override;
  search::Counters counters() const override { return states_.counters(); }

  /// The graph that `AStar` sees.
  void for_each_arc(search::NodeId node, auto&& visit) const;

 private:
  struct Leg {
    Waypoint goal;
    Estimate estimate;
    Cost beyond;  ///< The estimate for the legs after it.
  };

  search::NodeId arrived() const { return states_.end(0); }
  Cost estimate(ShipStates::State state) const;
  Cost weighted_estimate(search::NodeId node) const;

  const Places& places_;
  const PlaceGraph* graph_;
  const PlaceWeights* weights_ = nullptr;
  std::vector<Leg> legs_;
  ShipStates states_;
  mutable std::uint32_t first_open_leg_ = 0;  ///< The states of earlier legs lead nowhere new.
};

}  // namespace starlane::journey
