#include "journey/state_search.hpp"

#include <algorithm>
#include <tuple>

#include "search/counters.hpp"
#include "search/heuristics/weighted.hpp"
#include "starlane/base/error.hpp"

namespace starlane::journey {

using search::NodeId;

StateSearch::StateSearch(const Space& space, const Chart* chart, const PlaceWeights& weights)
    : space_(space),
      chart_(chart),
      weights_(weights),
      tank_(space.options.ship.tank),
      by_credits_(space.options.objective == Objective::credits) {}

void StateSearch::start(std::span<const PlaceId> waypoints) {
  legs_.clear();
  for (const PlaceId goal : waypoints.subspan(1))
    legs_.push_back({goal, Estimate(space_, chart_, goal)});
  for (std::size_t leg = legs_.size() - 1; leg > 0; --leg) {
    legs_[leg - 1].beyond = legs_[leg].estimate(waypoints[leg]) + legs_[leg].beyond;
  }
  make_room();

  const Ship& ship = space_.options.ship;
  const PlaceId origin = waypoints.front();
  const Parsecs most = can_refuel(ship, space_.services[origin], true) ? tank_ : ship.fuel_aboard;
  const Parsecs least = fuel_cost(origin) == Cost{0} ? most : ship.fuel_aboard;
  search_.start(node_of({0, origin, least}));
  // Fuel that is shipped in can be had only now, so no arc may buy it.
  for (Parsecs fuel = least + Parsecs{1}; fuel <= most; fuel += Parsecs{1}) {
    search_.relax(
        node_of({0, origin, fuel}), {.cost = fuel_cost(origin) * (fuel - least).value},
        [this](NodeId node) { return weighted_estimate(node); }, search::infinite_cost);
  }
}

void StateSearch::for_each_arc(NodeId node, auto&& visit) const {
  const State state = state_of(node);
  if (is_outdone(node, state.fuel)) return;
  const bool tanked = has_tank(space_.options.ship);
  if (state.fuel < tank_ && space_.services[state.place].fuel != FuelSource::none) {
    visit(NodeId{node.value + 1}, fuel_cost(state.place), search::LinkId{});
  }
  const Parsecs range = tanked ? std::min(space_.range, state.fuel) : space_.range;
  const Cost bought_per_parsec = tanked ? Cost{0} : fuel_cost(state.place);
  space_.grid.for_each_within(state.place, range, [&](PlaceId to, Parsecs parsecs) {
    if (!space_.permits(to) && to != legs_[state.leg].goal) return;
    const Cost berth{by_credits_ ? space_.services[to].berth : 0};
    visit(after_jump(state, to, parsecs),
          space_.tariff(parsecs) + (bought_per_parsec * parsecs.value) + berth, search::LinkId{});
  });
}

search::Outcome StateSearch::run(std::int64_t budget) {
  return search_.run(*this, [this](NodeId node) { return weighted_estimate(node); },
                     {.goal = arrived(), .budget = budget});
}

std::vector<PlaceId> StateSearch::path() const {
  NodeId end = arrived();
  if (search_.label(end).cost == search::infinite_cost) {
    end = std::ranges::min(search_.reached(), {}, [&](NodeId node) {
      const State state = state_of(node);
      const Parsecs gap = distance(space_.hexes[state.place], space_.hexes[legs_[state.leg].goal]);
      return std::tuple(legs_.size() - state.leg, estimate(state), gap, search_.label(node).cost);
    });
  }
  std::vector<NodeId> nodes;
  search_.trace(end, nodes);
  std::vector<PlaceId> places;
  for (const NodeId node : nodes) {
    const PlaceId place = node == arrived() ? legs_.back().goal : state_of(node).place;
    if (places.empty() || places.back() != place) places.push_back(place);
  }
  return places;
}

search::Counters StateSearch::counters() const { return earlier_ + search_.counters(); }

NodeId StateSearch::node_of(State state) const {
  return NodeId{(((state.leg * space_.size()) + state.place.value) * (tank_.value + 1)) +
                state.fuel.value};
}

StateSearch::State StateSearch::state_of(NodeId node) const {
  const auto levels = static_cast<std::uint32_t>(tank_.value + 1);
  const auto places = static_cast<std::uint32_t>(space_.size());
  const std::uint32_t visit = node.value / levels;
  return {visit / places, PlaceId{visit % places}, Parsecs{static_cast<int>(node.value % levels)}};
}

NodeId StateSearch::after_jump(State from, PlaceId to, Parsecs parsecs) const {
  const std::uint32_t leg = from.leg + (to == legs_[from.leg].goal ? 1 : 0);
  if (leg == legs_.size()) return arrived();
  const bool filled = !has_tank(space_.options.ship) ||
                      (space_.services[to].fuel != FuelSource::none && fuel_cost(to) == Cost{0});
  return node_of({leg, to, filled ? tank_ : from.fuel - parsecs});
}

/// Whether the ship can be at the same place with more fuel for no greater cost.
bool StateSearch::is_outdone(NodeId node, Parsecs fuel) const {
  for (int more = 1; more <= (tank_ - fuel).value; ++more) {
    if (search_.label(NodeId{node.value + more}).cost <= search_.label(node).cost) return true;
  }
  return false;
}

Cost StateSearch::fuel_cost(PlaceId place) const {
  return Cost{by_credits_ ? space_.services[place].fuel_price : 0};
}

Cost StateSearch::estimate(State state) const {
  return legs_[state.leg].estimate(state.place) + legs_[state.leg].beyond;
}

Cost StateSearch::weighted_estimate(NodeId node) const {
  if (node == arrived()) return Cost{0};
  const State state = state_of(node);
  return weights_.exact() ? estimate(state)
                          : search::weighted(estimate(state), weights_.of[state.place]);
}

void StateSearch::make_room() {
  constexpr std::size_t most_states = 100'000'000;
  const std::size_t needed = (legs_.size() * space_.size() * (tank_.value + 1)) + 1;
  if (needed > most_states) {
    throw Error(
        "the journey has too many states to search; use fewer sectors or waypoints, or a smaller "
        "tank");
  }
  if (needed <= capacity_) return;
  earlier_ = counters();
  search_ = Engine(needed);
  capacity_ = needed;
}

}  // namespace starlane::journey
