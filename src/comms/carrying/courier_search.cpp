#include "comms/carrying/courier_search.hpp"

#include <cassert>

#include "search/heuristics/heuristics.hpp"

namespace starlane::comms {
namespace {

/// The links as the way to one goal may use them.
struct Leg {
  const CourierGraph& couriers;
  search::NodeId goal;
  CourierSearch::Stops allowed;

  void for_each_arc(search::NodeId tail, auto&& visit) const {
    for (const search::Arc& arc : couriers.graph().arcs(tail)) {
      if (arc.head == goal || allowed == CourierSearch::Stops::anywhere ||
          couriers.is_within_limits(CourierGraph::world_of(arc.head))) {
        visit(arc.head, couriers.places().jump_cost(Parsecs{arc.price}), arc.link);
      }
    }
  }
};

}  // namespace

std::optional<std::vector<WorldId>> CourierSearch::path_through(std::span<const WorldId> waypoints,
                                                                Stops allowed) {
  assert(!waypoints.empty());
  std::vector<WorldId> stops{waypoints.front()};
  std::vector<search::NodeId> nodes;
  for (const WorldId next : waypoints.subspan(1)) {
    const Leg leg{couriers_, CourierGraph::node_of(next), allowed};
    search_.start(CourierGraph::node_of(stops.back()));
    const search::Query query{.goal = leg.goal, .ties = search::Ties::earliest};
    if (search_.run(leg, search::NoHeuristic{}, query) != search::Outcome::found)
      return std::nullopt;
    search_.trace(leg.goal, nodes);
    for (const search::NodeId node : std::span(nodes).subspan(1))
      stops.push_back(CourierGraph::world_of(node));
  }
  return stops;
}

}  // namespace starlane::comms
