#include "journey/chart.hpp"

#include <algorithm>
#include <utility>

#include "search/heuristics/landmark_placement.hpp"

namespace starlane::journey {
namespace {

/// Some 200 MB. Beyond that, listing the links takes longer than searching without them.
constexpr std::size_t most_charted_links = 4'000'000;

Cost least_cost_of_jump(const Space& space, PlaceId a, PlaceId b, Parsecs parsecs) {
  if (space.options.objective != Objective::credits) return space.tariff(parsecs);
  const Services& at_a = space.services[a];
  const Services& at_b = space.services[b];
  // What is in a tank is paid for, so only a ship without one is sure to buy fuel.
  const int bought = has_tank(space.options.ship) ? 0 : parsecs.value;
  const Cost fees{
      std::min((at_a.fuel_price * bought) + at_b.berth, (at_b.fuel_price * bought) + at_a.berth)};
  return std::min(space.tariff(parsecs) + fees, search::dearest_link);
}

}  // namespace

Chart::Chart(const Space& space, IdVector<search::LinkId, search::Link> links)
    : graph(space.size(), std::move(links)),
      components(search::find_components(graph)),
      landmarks(search::place_landmarks(graph, components, space.embedding,
                                        space.options.search.heuristics)) {}

std::unique_ptr<Chart> make_chart(const Space& space) {
  if (space.options.deep_space) return nullptr;
  IdVector<search::LinkId, search::Link> links;
  for (const PlaceId a : space.hexes.ids()) {
    if (!space.permits(a)) continue;
    space.grid.for_each_within(a, space.range, [&](PlaceId b, Parsecs parsecs) {
      if (b < a || !space.permits(b)) return;
      const Cost cost = least_cost_of_jump(space, a, b, parsecs);
      links.push_back({a, b, cost, cost});
    });
    if (links.size() > most_charted_links) return nullptr;
  }
  return std::make_unique<Chart>(space, std::move(links));
}

std::vector<PlaceId> doors_of(const Space& space, PlaceId place) {
  if (space.permits(place)) return {place};
  std::vector<PlaceId> doors;
  space.grid.for_each_within(place, space.range, [&](PlaceId other, Parsecs /*parsecs*/) {
    if (space.permits(other)) doors.push_back(other);
  });
  return doors;
}

bool may_connect(const Space& space, const Chart& chart, PlaceId from, PlaceId to) {
  if (distance(space.hexes[from], space.hexes[to]) <= space.range) return true;
  const std::vector<PlaceId> entries = doors_of(space, from);
  const auto connected = [&](PlaceId a, PlaceId b) { return chart.components.connected(a, b); };
  return std::ranges::find_first_of(entries, doors_of(space, to), connected) != entries.end();
}

}  // namespace starlane::journey
