#include "search/bounds/upper_bounds.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace starlane::search {

Cost price_path(const Graph& graph, std::span<const NodeId> path) {
  if (path.empty()) return infinite_cost;
  Cost sum{0};
  for (std::size_t i = 1; i < path.size(); ++i) {
    const Arc* arc = graph.find_arc(path[i - 1], path[i]);
    if (arc == nullptr) return infinite_cost;
    sum += arc->cost();
  }
  return sum;
}

Cost price_same_route(const Graph& graph, RouteHistory& history, NodeId origin, NodeId goal) {
  const auto routes = history.routes_at(origin);
  const auto same = std::ranges::find(routes, goal, &PastRoute::other_end);
  return same == routes.end() ? infinite_cost : price_path(graph, history.path(same->id));
}

UpperBounds::UpperBounds(const Graph& graph, RouteHistory& history, const Options::Bounds& options)
    : graph_(&graph), history_(&history), options_(options), first_legs_(graph.node_count()) {}

void UpperBounds::start(NodeId origin) {
  for (const NodeId meeting : meetings_) first_legs_[meeting] = {};
  meetings_.clear();
  origin_ = origin;
  offer_first_leg(origin, {.cost = Cost{0}});
  for (const Arc& arc : graph_->arcs(origin)) offer_first_leg(arc.head, {.cost = arc.cost()});
  if (!options_.goal_neighbours && !options_.meeting_routes) return;
  for (const PastRoute& past : history_->routes_at(origin)) {
    offer_first_leg(past.other_end, {past.cost, past.id, true});
  }
}

void UpperBounds::add_route(NodeId goal, Cost cost) {
  offer_first_leg(goal, {.cost = cost, .historic = true});
}

void UpperBounds::offer_first_leg(NodeId meeting, const Leg& leg) {
  assert(leg.cost < infinite_cost);
  Leg& first = first_legs_[meeting];
  if (first.cost == infinite_cost) meetings_.push_back(meeting);
  if (leg.cost < first.cost) first = leg;
}

Cost UpperBounds::to(NodeId goal) {
  assert(origin_.valid() && "start comes first");
  Way way = best_way(goal);
  if (way.cost == infinite_cost || !options_.reheat) return way.cost;
  if (++since_reheat_ < options_.reheat_every) return way.cost;
  since_reheat_ = 0;
  const Cost saved =
      reheat(origin_, way.meeting, first_legs_[way.meeting]) + reheat(goal, way.meeting, way.last);
  assert(Cost{0} <= saved && saved <= way.cost);
  counters_.reheated += saved > Cost{0} ? 1 : 0;
  counters_.reheat_savings += saved.value;
  return way.cost - saved;
}

UpperBounds::Way UpperBounds::best_way(NodeId goal) {
  Way best{first_legs_[goal].cost, goal, {.cost = Cost{0}}};
  const auto consider = [&](NodeId meeting, const Leg& last, bool after_link, bool after_route) {
    const Leg& first = first_legs_[meeting];
    if (first.cost + last.cost < best.cost && (first.historic ? after_route : after_link)) {
      best = {first.cost + last.cost, meeting, last};
    }
  };
  for (const Arc& arc : graph_->arcs(goal)) {
    consider(arc.head, {.cost = arc.cost()}, true, options_.goal_neighbours);
  }
  if (!options_.origin_neighbours && !options_.meeting_routes) return best;
  for (const PastRoute& past : history_->routes_at(goal)) {
    consider(past.other_end, {past.cost, past.id, true}, options_.origin_neighbours,
             options_.meeting_routes);
  }
  return best;
}

/// Prices a leg again, and returns by how much it fell.
Cost UpperBounds::reheat(NodeId end, NodeId meeting, Leg& leg) {
  if (!leg.route.valid()) return Cost{0};
  const Cost today = price_path(*graph_, history_->path(leg.route));
  if (today >= leg.cost) return Cost{0};
  history_->reprice(end, meeting, leg.route, today);
  return std::exchange(leg.cost, today) - today;
}

}  // namespace starlane::search
