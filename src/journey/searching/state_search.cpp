#include "journey/searching/state_search.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>

#include "search/heuristics/weighted.hpp"

namespace starlane::journey {

using search::NodeId;

void StateSearch::start(std::span<const Waypoint> waypoints, const PlaceWeights& weights) {
  assert(waypoints.size() >= 2);
  weights_ = &weights;
  legs_.clear();
  first_open_leg_ = 0;
  for (const Waypoint& goal : waypoints.subspan(1)) {
    legs_.push_back({goal, Estimate(places_, graph_, goal)});
  }
  for (std::size_t leg = legs_.size() - 1; leg > 0; --leg) {
    legs_[leg - 1].beyond = legs_[leg].estimate(waypoints[leg]) + legs_[leg].beyond;
  }
  states_.start(places_.options.objective, waypoints.first(legs_.size()), 1,
                [this](NodeId node) { return weighted_estimate(node); });
}

void StateSearch::for_each_arc(NodeId node, auto&& visit) const {
  const auto [leg, place, aboard] = states_.state_of(node);
  if (leg < first_open_leg_) return;
  // Once the ship is settled at a waypoint with a full tank, no other way there can be cheaper or
  // leave it more fuel. Without this, the slack of each leg would widen the search of all before.
  if (weights_->exact() && place == states_.start_of_leg(leg).place &&
      aboard == places_.options.ship.tank) {
    first_open_leg_ = leg;
  }
  const auto& [goal, goal_place] = legs_[leg].goal;
  const auto from = states_.for_each_arc_in_leg(node, goal_place, visit);
  if (!from) return;
  const Parsecs parsecs = distance(from->hex, goal.hex);
  assert(parsecs > Parsecs{0});
  if (parsecs > from->range || places_.bars_jump(from->hex, goal.hex)) return;
  const Parsecs fuel = states_.fuel_on_arrival(*from, parsecs, goal.services);
  visit(leg + 1 == legs_.size() ? arrived() : states_.node_of({leg + 1, goal_place, fuel}),
        states_.cost_of_jump(*from, parsecs, goal.services), search::LinkId{});
}

search::Outcome StateSearch::run(std::int64_t budget) {
  return states_.a_star().run(*this, [this](NodeId node) { return weighted_estimate(node); },
                              {.goal = arrived(), .budget = budget});
}

std::vector<Site> StateSearch::path() const {
  const RankedAStar& a_star = states_.a_star();
  if (a_star.label(arrived()).cost < search::infinite_cost) {
    std::vector<Site> path = states_.path_to(arrived());
    path.push_back(legs_.back().goal.site);
    return path;
  }
  return states_.path_to(std::ranges::min(a_star.reached(), {}, [&](NodeId node) {
    const ShipStates::State state = states_.state_of(node);
    const Parsecs gap = distance(states_.site_of(state).hex, legs_[state.leg].goal.site.hex);
    return std::tuple(legs_.size() - state.leg, estimate(state), gap, a_star.label(node).cost);
  }));
}

Cost StateSearch::estimate(ShipStates::State state) const {
  const Leg& leg = legs_[state.leg];
  return leg.beyond + (state.place.valid() ? leg.estimate(state.place)
                                           : leg.estimate(states_.start_of_leg(state.leg)));
}

Cost StateSearch::weighted_estimate(NodeId node) const {
  if (node == arrived()) return Cost{0};
  const ShipStates::State state = states_.state_of(node);
  if (weights_->exact()) return estimate(state);
  return search::weighted(estimate(state),
                          state.place.valid() ? weights_->of[state.place] : weights_->greatest);
}

}  // namespace starlane::journey
