#include "journey/preparing/place_graph.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "search/heuristics/landmark_placement.hpp"

namespace starlane::journey {
namespace {

/// Some 200 MB. Beyond that, listing the links takes longer than searching without them.
constexpr std::size_t most_listed_links = 4'000'000;

Cost least_cost_of_jump(const Places& places, PlaceId a, PlaceId b, Parsecs parsecs) {
  if (places.options.objective != Objective::credits) return places.jump_cost(parsecs);
  const Services& at_a = places.services[a];
  const Services& at_b = places.services[b];
  // What is in a tank is paid for, so only a ship without one is sure to buy fuel.
  const int bought = has_tank(places.options.ship) ? 0 : parsecs.value;
  const Cost fees{
      std::min((at_a.fuel_price * bought) + at_b.berth, (at_b.fuel_price * bought) + at_a.berth)};
  return std::min(places.jump_cost(parsecs) + fees, search::dearest_link);
}

}  // namespace

PlaceGraph::PlaceGraph(jump::JumpGraph jumps, const search::Options::Heuristics& wanted,
                       const Cancellation& cancellation)
    : JumpGraph(std::move(jumps)),
      landmarks(search::place_landmarks(graph, components, embedding, wanted, {}, cancellation)) {}

std::unique_ptr<const PlaceGraph> make_place_graph(const Places& places,
                                                   const Cancellation& cancellation) {
  cancellation.check();
  if (places.options.deep_space) return nullptr;
  const auto link_between = [&](PlaceId a, PlaceId b,
                                Parsecs parsecs) -> std::optional<search::Link> {
    if (places.bars_jump(places.hexes[a], places.hexes[b])) return std::nullopt;
    const Cost cost = least_cost_of_jump(places, a, b, parsecs);
    return search::Link{a, b, cost, cost};
  };
  auto jumps = jump::build_jump_graph(
      places.hexes, places.index,
      {.range = places.range, .most_links = most_listed_links, .threads = places.options.threads},
      link_between, cancellation);
  if (!jumps) return nullptr;
  return std::make_unique<PlaceGraph>(*std::move(jumps), places.options.search.heuristics,
                                      cancellation);
}

std::vector<PlaceId> access_points_of(const Places& places, const Waypoint& waypoint) {
  if (waypoint.place.valid()) return {waypoint.place};
  std::vector<PlaceId> near;
  places.index.find_within(waypoint.site.hex, places.range, near);
  return near;
}

bool may_connect(const Places& places, const PlaceGraph& graph, const Waypoint& from,
                 const Waypoint& to) {
  if (distance(from.site.hex, to.site.hex) <= places.range) return true;
  const std::vector<PlaceId> entries = access_points_of(places, from);
  const auto connected = [&](PlaceId a, PlaceId b) { return graph.components.connected(a, b); };
  return std::ranges::find_first_of(entries, access_points_of(places, to), connected) !=
         entries.end();
}

}  // namespace starlane::journey
