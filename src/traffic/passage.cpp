#include "traffic/passage.hpp"

#include <algorithm>
#include <cassert>

#include "search/a_star.hpp"

namespace starlane::traffic {
namespace {

using search::NodeId;

/// None if no such ship comes in two centuries, which also keeps every sum within a `Cost`.
std::optional<Milliseconds> wait_for(const Sailings& sailings, Carriers carriers) {
  constexpr double most_days = 73'000;
  const std::optional<double> days = sailings.mean_wait(carriers);
  if (!days || *days > most_days) return std::nullopt;
  return Milliseconds{static_cast<std::int64_t>(*days * static_cast<double>(one_day.value))};
}

Parsecs longest_link(const Shipping& shipping) {
  const auto& worlds = shipping.galaxy().worlds();
  Parsecs longest{1};
  for (const trade::LinkTrade& link : shipping.results().links)
    longest = std::max(longest, distance(worlds[link.a].hex, worlds[link.b].hex));
  return longest;
}

/// The sailings as a graph, for the way to one goal. A node is a world, and costs are milliseconds.
struct SailingGraph {
  const Shipping& shipping;
  Carriers carriers;
  const IdVector<WorldId, bool>& permitted;
  Cancellation& cancellation;
  Milliseconds jump;
  Parsecs longest;
  WorldId goal;

  void for_each_arc(NodeId tail, auto&& visit) const {
    cancellation.step();
    for (const Service& service : shipping.services_at(WorldId{tail.value})) {
      if (service.neighbour != goal && !permitted[service.neighbour]) continue;
      if (const auto wait = wait_for(service.sailings, carriers))
        visit(NodeId{service.neighbour.value}, Cost{(*wait + jump).value}, search::LinkId{});
    }
  }

  /// The time in the fewest jumps that could reach the goal, with no waiting.
  Cost least_from(NodeId node) const {
    const auto& worlds = shipping.galaxy().worlds();
    const Parsecs away = distance(worlds[WorldId{node.value}].hex, worlds[goal].hex);
    return Cost{jump.value * ((away.value + longest.value - 1) / longest.value)};
  }

  Passage::Leg leg(WorldId from, WorldId to, Milliseconds so_far) const {
    const std::vector<Service> services = shipping.services_at(from);
    const auto service = std::ranges::find(services, to, &Service::neighbour);
    assert(service != services.end());
    const Milliseconds wait = wait_for(service->sailings, carriers).value_or(Milliseconds{});
    return {from, to, service->sailings, wait, so_far + wait + jump};
  }
};

}  // namespace

std::optional<Passage> quickest_passage(const Shipping& shipping,
                                        std::span<const WorldId> waypoints, Carriers carriers,
                                        const IdVector<WorldId, bool>& permitted,
                                        Cancellation cancellation) {
  assert(!waypoints.empty() && permitted.size() == shipping.galaxy().worlds().size());
  SailingGraph graph{shipping,
                     carriers,
                     permitted,
                     cancellation,
                     one_day * shipping.rules().days_per_jump,
                     longest_link(shipping)};
  const auto estimate = [&](NodeId node) { return graph.least_from(node); };
  search::AStar<> search(permitted.size());
  Passage passage;
  std::vector<NodeId> path;
  for (std::size_t next = 1; next < waypoints.size(); ++next) {
    graph.goal = waypoints[next];
    const search::Query query{.goal = NodeId{graph.goal.value}, .ties = search::Ties::earliest};
    search.start(NodeId{waypoints[next - 1].value});
    if (search.run(graph, estimate, query) != search::Outcome::found) return std::nullopt;
    search.trace(query.goal, path);
    for (std::size_t stop = 1; stop < path.size(); ++stop) {
      passage.legs.push_back(
          graph.leg(WorldId{path[stop - 1].value}, WorldId{path[stop].value}, passage.duration()));
    }
  }
  return passage;
}

bool is_served(const Shipping& shipping, WorldId world, Carriers carriers) {
  return std::ranges::any_of(shipping.services_at(world), [&](const Service& service) {
    return wait_for(service.sailings, carriers).has_value();
  });
}

}  // namespace starlane::traffic
