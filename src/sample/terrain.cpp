#include "sample/terrain.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "hex/outline_walk.hpp"

namespace starlane::sample {
namespace {

/// The hex so many hundredths of the way across and down the area.
Hex hex_at(const Blueprint& blueprint, int across, int down) {
  return to_hex({}, {1 + (blueprint.columns * across / 100), 1 + (blueprint.rows * down / 100)});
}

/// Empties a wandering band that is widest half way. Returns a hex of that widest part.
Hex carve_rift(Terrain& terrain, Hex from, Hex to, int half_width, Random& random) {
  std::vector<Hex> spine{from};
  while (spine.back() != to) {
    const Hex step = random.pick(neighbours(spine.back()));
    if (distance(step, to) < distance(spine.back(), to)) spine.push_back(step);
  }
  const int length = static_cast<int>(spine.size());
  for (int i = 0; i < length; ++i) {
    const int taper = std::min(half_width, 4 * half_width * std::min(i, length - i) / length);
    const Parsecs radius{taper + random.between(0, 1)};
    for (auto& [hex, plot] : terrain.plots) plot.rift |= distance(hex, spine[i]) <= radius;
  }
  return spine[spine.size() / 2];
}

void carve_rifts(Terrain& terrain, const Blueprint& blueprint, Random& random) {
  const int half_width = std::min(blueprint.columns, blueprint.rows) / 16;
  const Hex great_from = hex_at(blueprint, 0, random.between(55, 85));
  // One draw a statement, as compilers evaluate arguments in different orders.
  const int great_down = random.between(30, 50);
  const Hex great_to = hex_at(blueprint, random.between(50, 65), great_down);
  terrain.rift_centres.push_back(carve_rift(terrain, great_from, great_to, half_width, random));
  if (half_width == 0) return;
  const Hex lesser_from = hex_at(blueprint, 99, random.between(45, 60));
  const int lesser_down = random.between(80, 95);
  const Hex lesser_to = hex_at(blueprint, random.between(55, 75), lesser_down);
  terrain.rift_centres.push_back(
      carve_rift(terrain, lesser_from, lesser_to, half_width / 2, random));
}

/// Each seat is the best of a few draws: the one furthest from the seats so far.
void choose_seats(Terrain& terrain, const Blueprint& blueprint, Random& random) {
  const int count = 3 + (blueprint.columns * blueprint.rows / 1500);
  for (int polity = 0; polity < count; ++polity) {
    std::pair<Parsecs, Hex> best;
    for (int draw = 0; draw < 12; ++draw) {
      const int across = random.between(12, 88);
      const Hex hex = hex_at(blueprint, across, random.between(12, 88));
      Parsecs room{blueprint.columns + blueprint.rows};
      for (const Hex seat : terrain.seats) room = std::min(room, distance(hex, seat));
      if (!terrain.plots.at(hex).rift && room > best.first) best = {room, hex};
    }
    if (best.first > Parsecs{0}) terrain.seats.push_back(best.second);
  }
}

/// All polities spread at once, each until its strength is spent. Rifts are dear to cross.
void spread_polities(Terrain& terrain, const Blueprint& blueprint, Random& random) {
  const int span = std::min({blueprint.columns, blueprint.rows, 2 * sector_columns});
  std::vector<int> strengths;
  std::set<std::tuple<int, Hex, std::size_t>> frontier;
  for (const Hex seat : terrain.seats) {
    frontier.emplace(0, seat, strengths.size());
    strengths.push_back(8 + (span * (strengths.empty() ? 150 : random.between(45, 100)) / 100));
  }
  while (!frontier.empty()) {
    const auto [spent, hex, polity] = frontier.extract(frontier.begin()).value();
    const auto plot = terrain.plots.find(hex);
    if (plot == terrain.plots.end() || plot->second.polity || spent > strengths[polity]) continue;
    plot->second.polity = polity;
    const int toll = (plot->second.rift ? 25 : 0) + random.between(3, 9);
    for (const Hex next : neighbours(hex)) frontier.emplace(spent + toll, next, polity);
  }
}

}  // namespace

Terrain shape_terrain(const Blueprint& blueprint, Random& random) {
  Terrain terrain;
  for (int column = 1; column <= blueprint.columns; ++column) {
    for (int row = 1; row <= blueprint.rows; ++row) terrain.plots[to_hex({}, {column, row})];
  }
  carve_rifts(terrain, blueprint, random);
  choose_seats(terrain, blueprint, random);
  spread_polities(terrain, blueprint, random);
  return terrain;
}

}  // namespace starlane::sample
