#pragma once

#include <optional>
#include <vector>

#include "hex/hex_index.hpp"
#include "journey/searching/ship_states.hpp"

namespace starlane::journey {

/// Dijkstra's algorithm over the ship's whole state, from one origin to many goals. It spreads only
/// as far as the goals asked for so far need.
///
/// Each goal is an end of `ShipStates`, which no arc leaves. So a goal that is no place is reached
/// but never passed through, just as in a journey to it alone.
class OneToMany {
 public:
  using GoalId = Id<struct GoalKind>;
  using Goals = IdVector<GoalId, Site>;

  /// The arguments must outlive the search.
  OneToMany(const Places& places, Cancellation& cancellation) : states_(places, cancellation) {}

  /// It looks at no journey that costs more than `bound`. Throws `Error` if the states are more
  /// than the options allow.
  void start(Objective objective, const Waypoint& origin, Goals goals,
             Cost bound = search::infinite_cost);

  const Goals& goals() const { return goals_; }

  /// The least cost of a journey to a goal other than the origin; none if there is no journey.
  std::optional<Cost> settle(GoalId goal);

  /// For a goal that `settle` gave a cost.
  std::vector<Site> path_to(GoalId goal) const;

  /// Of all searches so far.
  search::Counters counters() const { return states_.counters(); }

  /// The graph that `AStar` sees.
  void for_each_arc(search::NodeId node, auto&& visit) const;

 private:
  ShipStates states_;
  Goals goals_;
  HexIndex<GoalId> index_;
  Cost bound_;
  mutable std::vector<GoalId> near_;  ///< Kept only to spare allocations.
};

}  // namespace starlane::journey
