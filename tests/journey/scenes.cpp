#include "journey/scenes.hpp"

#include <algorithm>
#include <string_view>

#include "sample/generator.hpp"

namespace starlane::testing {

Galaxy patch_of_galaxy(std::uint64_t seed, int size, int density_percent) {
  std::vector<World> worlds =
      sample::generate_galaxy(
          {.seed = seed, .columns = size, .rows = size, .density_percent = density_percent})
          .worlds();
  for (World& world : worlds) world.hex = {world.hex.x - (size / 2), world.hex.y - (size / 2)};
  return {{{.position = {-1, -1}, .name = "Upper left"},
           {.position = {0, -1}, .name = "Upper right"},
           {.position = {-1, 0}, .name = "Lower left"},
           {.position = {0, 0}, .name = "Lower right"}},
          std::move(worlds)};
}

Galaxy with_many_zones(const Galaxy& galaxy, Random& random) {
  constexpr std::string_view zones = "RFAAUGGGGG";
  std::vector<World> worlds = galaxy.worlds();
  for (World& world : worlds) world.zone = random.pick(zones);
  return {galaxy.sectors(), std::move(worlds)};
}

journey::Limits random_limits(const Galaxy& galaxy, Random& random) {
  journey::Limits limits{.avoid_red = random.percent(25),
                         .avoid_amber = random.percent(25),
                         .wilderness = random.percent(25)};
  const auto some_allegiance = [&] {
    return random.pick(galaxy.worlds()).allegiance.substr(0, random.percent(50) ? 2 : 4);
  };
  if (random.percent(25)) limits.least_starport = static_cast<char>('C' + random.below(3));
  if (random.percent(25))
    limits.only_allegiances = {some_allegiance(), some_allegiance(), some_allegiance()};
  if (random.percent(25)) limits.never_allegiances = {some_allegiance()};
  if (random.percent(25)) limits.avoid = random_waypoints(galaxy, random, 6);
  const auto some_hex = [&] { return random.pick(galaxy.worlds()).hex; };
  if (random.percent(10)) limits.avoid_sectors = {sector_position(some_hex())};
  if (random.percent(10)) {
    const Hex hex = some_hex();
    limits.avoid_subsectors = {{sector_position(hex), subsector_index(local_hex(hex))}};
  }
  if (random.percent(20)) limits.avoid_vicinities = {{some_hex(), Parsecs{random.between(0, 3)}}};
  if (random.percent(10)) limits.only_exact_allegiances = {some_allegiance(), some_allegiance()};
  if (random.percent(15)) limits.never_exact_allegiances = {some_allegiance()};
  return limits;
}

search::Options random_search_options(Random& random) {
  return {.dead_ends = random.percent(50),
          .heuristics = {.parsecs = random.percent(70),
                         .min_edge = random.percent(50),
                         .landmarks = random.percent(60) ? random.between(1, 10) : 0,
                         .placement = static_cast<search::Placement>(random.below(4))},
          .bounds = {.preheat = random.percent(70), .landmarks = random.percent(50)}};
}

std::vector<WorldId> random_waypoints(const Galaxy& galaxy, Random& random, int count) {
  std::vector<WorldId> waypoints(count);
  std::ranges::generate(waypoints, [&] { return WorldId{random.below(galaxy.worlds().size())}; });
  return waypoints;
}

std::vector<Hex> random_hexes(const Galaxy& galaxy, Random& random, int count) {
  std::vector<Hex> hexes(count);
  for (Hex& hex : hexes) {
    hex = random.pick(galaxy.worlds()).hex;
    if (random.below(6) == 0) hex = {hex.x + random.between(-2, 2), hex.y + random.between(-2, 2)};
  }
  return hexes;
}

Galaxy galaxy_in_a_line(const std::vector<std::pair<int, World>>& rows) {
  std::vector<World> worlds;
  for (auto [row, world] : rows) {
    world.hex = to_hex({0, 0}, {1, row});
    worlds.push_back(std::move(world));
  }
  return {{{.name = "Line"}}, std::move(worlds)};
}

}  // namespace starlane::testing
