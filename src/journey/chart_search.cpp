#include "journey/chart_search.hpp"

#include <algorithm>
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

/// The chart without the arcs that the techniques rule out. They test the unweighted estimate, so
/// some best path is always left. Only the arcs of transit regions carry a link's id.
struct ChartSearch::Arcs {
  const search::Graph& graph;
  const Prepared& prepared;
  const Leg& leg;
  const PlaceWeights& weights;
  search::SettledOnce& settled;

  void for_each_arc(PlaceId tail, auto&& visit) const {
    if (!weights.exact() && weights.of[tail] == weights.greatest) settled.add(tail);
    const bool passing =
        prepared.transit && prepared.transit->passes_through(tail, leg.goal, leg.estimate);
    const Cost to_go = prepared.max_heuristic ? leg.estimate(tail) : Cost{0};
    for (const search::Arc& arc : passing ? prepared.transit->arcs(tail) : graph.arcs(tail)) {
      if (!weights.exact() && settled.holds(arc.head)) continue;
      if (prepared.dead_ends && prepared.dead_ends->bars(tail, arc.head)) continue;
      if (prepared.max_heuristic && !prepared.max_heuristic->allows(tail, arc, to_go)) continue;
      visit(arc.head, arc.cost(), passing ? arc.link : search::LinkId{});
    }
  }
};

ChartSearch::ChartSearch(const Space& space, const Chart& chart, Prepared& prepared,
                         const PlaceWeights& weights)
    : space_(space),
      chart_(chart),
      prepared_(prepared),
      weights_(weights),
      search_(space.size()),
      settled_(space.size()),
      history_(space.size(), journeys_kept_per_world, false),
      bounds_(chart.graph, history_, without_reheating(space.options.search.bounds)) {}

void ChartSearch::start(std::span<const PlaceId> waypoints) {
  ahead_.assign(waypoints.rbegin(), waypoints.rend() - 1);
  behind_ = {waypoints.front()};
  leg_.reset();
}

search::Outcome ChartSearch::run(std::int64_t budget) {
  while (!ahead_.empty()) {
    if (!leg_) leg_ = start_leg();
    const Leg& leg = *leg_;
    const auto estimate = [&](PlaceId place) {
      return weights_.exact() ? leg.estimate(place)
                              : search::weighted(leg.estimate(place), weights_.of[place]);
    };
    const std::int64_t settled_before = search_.counters().settled;
    const auto outcome =
        search_.run(Arcs{chart_.graph, prepared_, leg, weights_, settled_}, estimate,
                    {.goal = leg.goal, .bound = leg.bound, .budget = budget});
    if (outcome != search::Outcome::found) return outcome;
    budget -= search_.counters().settled - settled_before;

    const std::vector<PlaceId> path = leg_path_to(leg.goal);
    history_.record(path, search_.label(leg.goal).cost);
    behind_.insert(behind_.end(), path.begin() + 1, path.end());
    ahead_.pop_back();
    leg_.reset();
  }
  return search::Outcome::found;
}

std::vector<PlaceId> ChartSearch::path() const {
  std::vector<PlaceId> path = behind_;
  if (!leg_) return path;
  const Leg& leg = *leg_;
  const std::vector<PlaceId> begun =
      leg_path_to(std::ranges::min(search_.reached(), {}, [&](PlaceId place) {
        return std::tuple(leg.estimate(place),
                          distance(space_.hexes[place], space_.hexes[leg.goal]),
                          search_.label(place).cost);
      }));
  path.insert(path.end(), begun.begin() + 1, begun.end());
  return path;
}

search::Counters ChartSearch::counters() const { return search_.counters() + bounded_; }

ChartSearch::Leg ChartSearch::start_leg() {
  const PlaceId origin = behind_.back();
  const PlaceId goal = ahead_.back();
  search_.start(origin);
  settled_.clear();
  if (prepared_.dead_ends) prepared_.dead_ends->aim_at(goal);
  const Cost bound = weights_.exact() ? bound_between(origin, goal) : search::infinite_cost;
  bounded_.bounded += bound < search::infinite_cost ? 1 : 0;
  return {goal, Estimate(space_, &chart_, goal), bound};
}

Cost ChartSearch::bound_between(PlaceId origin, PlaceId goal) {
  const search::Options::Bounds& wanted = space_.options.search.bounds;
  const Cost by_landmark =
      wanted.landmarks ? chart_.landmarks.upper_bound(origin, goal) : search::infinite_cost;
  if (!wanted.preheat) return by_landmark;
  bounds_.start(origin);
  return std::min(by_landmark, bounds_.to(goal));
}

std::vector<PlaceId> ChartSearch::leg_path_to(PlaceId end) const {
  std::vector<PlaceId> backward;
  for (PlaceId place = end; place.valid(); place = search_.label(place).parent) {
    backward.push_back(place);
    const search::LinkId link = search_.label(place).link;
    if (prepared_.transit && link.valid()) prepared_.transit->unpack(place, link, backward);
  }
  return {backward.rbegin(), backward.rend()};
}

}  // namespace starlane::journey
