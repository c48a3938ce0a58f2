#pragma once

#include <vector>

#include "journey/estimate.hpp"
#include "journey/path_search.hpp"

namespace starlane::journey {

/// Plain A* over the ship's whole state: its leg, its place and the fuel in its tank. It serves any
/// journey. The legs share one search, because the fuel left after one decides the next.
///
/// Where fuel costs nothing under the objective, the tank is filled on arrival, which never hurts.
/// Elsewhere an arc buys one parsec of fuel.
class StateSearch final : public PathSearch {
 public:
  /// The arguments must outlive the search. `chart` may be null.
  StateSearch(const Space& space, const Chart* chart, const PlaceWeights& weights);

  /// Throws `Error` if the states are too many to hold.
  void start(std::span<const PlaceId> waypoints) override;
  search::Outcome run(std::int64_t budget) override;
  std::vector<PlaceId> path() const override;
  search::Counters counters() const override;

  /// The graph that `AStar` sees.
  void for_each_arc(search::NodeId node, auto&& visit) const;

 private:
  struct State {
    std::uint32_t leg = 0;
    PlaceId place;
    Parsecs fuel;
  };

  struct Leg {
    PlaceId goal;
    Estimate estimate;
    Cost beyond;  ///< The estimate for the legs after it.
  };

  search::NodeId node_of(State state) const;
  State state_of(search::NodeId node) const;
  /// The state after the last leg, whatever the fuel.
  search::NodeId arrived() const {
    return node_of({static_cast<std::uint32_t>(legs_.size()), PlaceId{0}});
  }

  search::NodeId after_jump(State from, PlaceId to, Parsecs parsecs) const;
  bool is_outdone(search::NodeId node, Parsecs fuel) const;
  Cost fuel_cost(PlaceId place) const;
  Cost estimate(State state) const;
  Cost weighted_estimate(search::NodeId node) const;
  void make_room();

  const Space& space_;
  const Chart* chart_;
  const PlaceWeights& weights_;
  Parsecs tank_;
  bool by_credits_;
  std::vector<Leg> legs_;
  Engine search_{0};
  std::size_t capacity_ = 0;
  search::Counters earlier_;  ///< Of the searches that were made with less room.
};

}  // namespace starlane::journey
