#include "journey/searching/graph_search.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>

#include "search/counters.hpp"

namespace starlane::journey {
namespace {

constexpr std::size_t journeys_kept_per_world = 32;

/// Costs never change, so there is nothing to gain from pricing an old journey again.
search::Options::Bounds without_reheating(search::Options::Bounds bounds) {
  bounds.reheat = false;
  return bounds;
}

}  // namespace

/// The graph without the arcs that the techniques rule out. They test the unweighted estimate, so
/// some best path is always left. Only the arcs of transit regions carry a link's id.
struct GraphSearch::Arcs {
  GraphSearch& owner;
  const Leg& leg;
  const PlaceWeights& weights;

  void for_each_arc(PlaceId tail, auto&& visit) const {
    owner.cancellation_.step();
    const auto& max_heuristic = owner.techniques_.max_heuristic;
    const auto& transit = owner.techniques_.transit;
    if (!weights.exact() && weights.of[tail] == weights.greatest) owner.settled_.add(tail);
    const bool passing = transit && transit->passes_through(tail, leg.goal, leg.estimate);
    const Cost to_go = max_heuristic ? leg.estimate(tail) : Cost{0};
    for (const search::Arc& arc : passing ? transit->arcs(tail) : owner.jumps_.graph.arcs(tail)) {
      if (!weights.exact() && owner.settled_.holds(arc.head)) continue;
      if (owner.dead_ends_ && owner.dead_ends_->bars(tail, arc.head)) continue;
      if (max_heuristic && !max_heuristic->allows(tail, arc, to_go)) continue;
      search::RankedCost cost(arc.cost());
      if (arc.head != leg.goal) cost.penalty = owner.places_.penalties[arc.head];
      if (passing) cost.penalty += transit->penalty_inside(arc.link);
      visit(arc.head, cost, passing ? arc.link : search::LinkId{});
    }
  }
};

GraphSearch::GraphSearch(const PreparedGraph& prepared, Cancellation& cancellation)
    : places_(prepared.places),
      jumps_(*prepared.graph),
      techniques_(prepared.techniques),
      cancellation_(cancellation),
      a_star_(places_.size()),
      settled_(places_.size()),
      history_(places_.size(), journeys_kept_per_world, false),
      bounds_(jumps_.graph, history_, without_reheating(places_.options.search.bounds)) {
  assert(prepared.is_searchable());
  if (techniques_.dead_ends) dead_ends_.emplace(*techniques_.dead_ends);
}

void GraphSearch::start(std::span<const Waypoint> waypoints, const PlaceWeights& weights) {
  assert(waypoints.size() >= 2 && std::ranges::count(waypoints, PlaceId{}, &Waypoint::place) == 0);
  weights_ = &weights;
  ahead_.assign(waypoints.rbegin(), waypoints.rend() - 1);
  behind_ = {waypoints.front().place};
  leg_.reset();
}

search::Outcome GraphSearch::run(std::int64_t budget) {
  while (!ahead_.empty()) {
    if (!leg_) leg_ = start_leg();
    const Leg& leg = *leg_;
    const auto estimate = [&](PlaceId place) {
      return weights_->exact() ? leg.estimate(place)
                               : search::weighted(leg.estimate(place), weights_->of[place]);
    };
    const std::int64_t settled_before = a_star_.counters().settled;
    const auto outcome = a_star_.run(
        Arcs{*this, leg, *weights_}, estimate,
        {.goal = leg.goal, .bound = bound_with_any_penalty(leg.bound), .budget = budget});
    if (outcome != search::Outcome::found) return outcome;
    budget -= a_star_.counters().settled - settled_before;

    const std::vector<PlaceId> path = leg_path_to(leg.goal);
    const Cost cost = a_star_.label(leg.goal).cost.cost;
    assert(cost <= leg.bound && path.front() == behind_.back());
    history_.record(path, cost);
    behind_.insert(behind_.end(), path.begin() + 1, path.end());
    ahead_.pop_back();
    leg_.reset();
  }
  return search::Outcome::found;
}

std::vector<Site> GraphSearch::path() const {
  std::vector<Site> path;
  path.reserve(behind_.size());
  for (const PlaceId place : behind_) path.push_back(places_.site(place));
  if (!leg_) return path;
  const Leg& leg = *leg_;
  const std::vector<PlaceId> begun =
      leg_path_to(std::ranges::min(a_star_.reached(), {}, [&](PlaceId place) {
        return std::tuple(leg.estimate(place),
                          distance(places_.hexes[place], places_.hexes[leg.goal]),
                          a_star_.label(place).cost);
      }));
  for (const PlaceId place : std::span(begun).subspan(1)) path.push_back(places_.site(place));
  return path;
}

search::Counters GraphSearch::counters() const { return a_star_.counters() + bounded_; }

GraphSearch::Leg GraphSearch::start_leg() {
  const PlaceId origin = behind_.back();
  const PlaceId goal = ahead_.back().place;
  assert(goal != origin);
  a_star_.start(origin);
  settled_.clear();
  if (dead_ends_) dead_ends_->aim_at(goal);
  const Cost bound = weights_->exact() ? bound_between(origin, goal) : search::infinite_cost;
  bounded_.bounded += bound < search::infinite_cost ? 1 : 0;
  return {goal, Estimate(places_, &jumps_, ahead_.back()), bound};
}

Cost GraphSearch::bound_between(PlaceId origin, PlaceId goal) {
  const search::Options::Bounds& wanted = places_.options.search.bounds;
  const Cost by_landmark =
      wanted.landmarks ? jumps_.landmarks.upper_bound(origin, goal) : search::infinite_cost;
  if (!wanted.preheat) return by_landmark;
  bounds_.start(origin);
  return std::min(by_landmark, bounds_.to(goal));
}

std::vector<PlaceId> GraphSearch::leg_path_to(PlaceId end) const {
  std::vector<PlaceId> backward;
  for (PlaceId place = end; place.valid(); place = a_star_.label(place).parent) {
    backward.push_back(place);
    const search::LinkId link = a_star_.label(place).link;
    if (techniques_.transit && link.valid()) techniques_.transit->unpack(place, link, backward);
  }
  return {backward.rbegin(), backward.rend()};
}

}  // namespace starlane::journey
