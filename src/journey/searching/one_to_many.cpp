#include "journey/searching/one_to_many.hpp"

#include <cassert>
#include <utility>

#include "search/heuristics/heuristics.hpp"

namespace starlane::journey {

void OneToMany::start(Objective objective, const Waypoint& origin, Goals goals, Cost bound) {
  states_.start(objective, {&origin, 1}, goals.size(), search::NoHeuristic{});
  goals_ = std::move(goals);
  index_ = HexIndex<GoalId>(goals_.ids(), [&](GoalId goal) { return goals_[goal].hex; });
  bound_ = bound;
}

void OneToMany::for_each_arc(search::NodeId node, auto&& visit) const {
  if (states_.is_end(node)) return;
  const auto from = states_.for_each_arc_in_leg(node, PlaceId{}, visit);
  if (!from) return;
  near_.clear();
  index_.find_within(from->hex, from->range, near_);
  for (const GoalId goal : near_) {
    const Site& site = goals_[goal];
    if (site.hex == from->hex || states_.places().bars_jump(from->hex, site.hex)) continue;
    visit(states_.end(goal.value),
          states_.cost_of_jump(*from, distance(from->hex, site.hex), site.services),
          search::LinkId{});
  }
}

std::optional<Cost> OneToMany::settle(GoalId goal) {
  assert(goals_[goal].hex != states_.start_of_leg(0).site.hex);
  const search::NodeId end = states_.end(goal.value);
  const search::Query query{.goal = end, .bound = bound_with_any_penalty(bound_)};
  RankedAStar& a_star = states_.a_star();
  if (a_star.run(*this, search::NoHeuristic{}, query) != search::Outcome::found) return {};
  const Cost cost = a_star.label(end).cost.cost;
  return cost <= bound_ ? std::optional(cost) : std::nullopt;
}

std::vector<Site> OneToMany::path_to(GoalId goal) const {
  std::vector<Site> path = states_.path_to(states_.end(goal.value));
  assert(!path.empty());
  path.push_back(goals_[goal]);
  return path;
}

}  // namespace starlane::journey
