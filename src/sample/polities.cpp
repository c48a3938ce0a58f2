#include "sample/polities.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "hex/outline_walk.hpp"

namespace starlane::sample {
namespace {

constexpr std::array forms_of_state{"Concord", "League",   "Dominion", "Union",
                                    "Compact", "Republic", "Throne"};
constexpr std::array border_colours{"#d1495b", "#3a86c8", "#3f9b62", "#c98a1b",
                                    "#8d62c9", "#1f9e9e", "#c2569f"};
constexpr Parsecs courier_jump{4};

bool within_margin(Hex hex, SectorPosition sector, int margin) {
  const Hex first = to_hex(sector, {1 - margin, 1 - margin});
  const Hex last = to_hex(sector, {sector_columns + margin, sector_rows + margin});
  return hex.x >= first.x && hex.x <= last.x && hex.y >= first.y && hex.y <= last.y;
}

/// The open worlds with a good starport, the most populous first.
std::vector<World*> ports_of(const Polity& polity, std::vector<World>& worlds) {
  std::vector<World*> ports;
  for (World& world : worlds) {
    if (world.allegiance == polity.code && world.zone != 'R' && world.uwp[0] <= 'C') {
      ports.push_back(&world);
    }
  }
  std::ranges::stable_sort(ports, std::greater{}, [&](const World* world) {
    return std::pair(world->hex == polity.seat, profile_of(*world).population);
  });
  return ports;
}

/// For each port that couriers can reach, the next stop on a way to the seat with fewest jumps.
std::map<Hex, Hex> ways_to_seat(Hex seat, const std::vector<World*>& ports) {
  std::map<Hex, Hex> next_stop;
  std::vector<Hex> reached{seat};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const World* port : ports) {
      if (port->hex == seat || distance(port->hex, reached[i]) > courier_jump) continue;
      if (next_stop.emplace(port->hex, reached[i]).second) reached.push_back(port->hex);
    }
  }
  return next_stop;
}

}  // namespace

std::vector<Polity> found_polities(const Terrain& terrain, Names& names) {
  std::vector<Polity> polities;
  for (const Hex seat : terrain.seats) {
    const std::size_t number = polities.size();
    const std::string_view form = forms_of_state[number % forms_of_state.size()];
    Polity polity{.colour = border_colours[number % border_colours.size()], .seat = seat};
    do {
      const std::string word = names.word(number);
      polity.code = fmt::format("{:.2}{:.2}", word, form);
      polity.name = fmt::format("{} {}", word, form);
    } while (std::ranges::count(polities, polity.code, &Polity::code) > 0);
    polities.push_back(std::move(polity));
  }
  for (const auto& [hex, plot] : terrain.plots) {
    if (plot.polity) polities[*plot.polity].land.insert(hex);
  }
  return polities;
}

std::vector<Border> borders_in(const Polity& polity, SectorPosition sector) {
  // A border that goes on into the next sector is closed one hex beyond the edge.
  std::set<Hex> land = polity.land;
  std::erase_if(land, [&](Hex hex) { return !within_margin(hex, sector, 1); });
  std::vector<Border> borders;
  for (std::vector<Hex>& walk : walks_around(std::move(land))) {
    borders.push_back({std::move(walk), polity.code, polity.colour});
  }
  if (within_margin(polity.seat, sector, 0)) {
    Border& longest = *std::ranges::max_element(
        borders, {}, [](const Border& border) { return border.path.size(); });
    longest.label = polity.name;
    longest.label_hex = polity.seat;
  }
  return borders;
}

std::vector<ChartedRoute> govern(const Polity& polity, std::vector<World>& worlds) {
  const std::vector<World*> ports = ports_of(polity, worlds);
  std::map<Hex, Hex> uncharted = ways_to_seat(polity.seat, ports);
  std::set<std::pair<SectorPosition, int>> governed;
  std::vector<ChartedRoute> routes;
  for (World* port : ports) {
    const int subsector = subsector_index(local_hex(port->hex));
    if (profile_of(*port).population < 7) break;
    if (!governed.emplace(sector_position(port->hex), subsector).second) continue;
    port->remarks += port->remarks.empty() ? "" : " ";
    port->remarks += port->hex == polity.seat ? polity.seat_code : "Cp";
    for (Hex stop = port->hex; uncharted.contains(stop);) {
      const Hex next = uncharted.extract(stop).mapped();
      routes.push_back({std::exchange(stop, next), next, polity.code, "Courier"});
    }
  }
  return routes;
}

}  // namespace starlane::sample
