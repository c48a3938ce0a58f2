#include "sample/generator.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "sample/polities.hpp"
#include "sample/survey.hpp"

namespace starlane::sample {
namespace {

using Sectors = std::map<SectorPosition, Sector>;

constexpr int rift_density_percent = 3;

Sectors name_sectors(const Terrain& terrain, Names& names) {
  Sectors sectors;
  for (const auto& [hex, plot] : terrain.plots) {
    const SectorPosition position = sector_position(hex);
    if (sectors.contains(position)) continue;
    const std::size_t tongue = sectors.size();
    Sector sector{.position = position, .name = names.word(tongue)};
    sector.abbreviation = sector.name.substr(0, 4);
    sector.credits = "An invented galaxy, made by Starlane's sample generator.";
    for (std::string& name : sector.subsector_names) name = names.word(tongue);
    sectors.emplace(position, std::move(sector));
  }
  for (const Hex hex : terrain.rift_centres) {
    sectors.at(sector_position(hex)).labels.push_back({hex, names.word(0) + " Rift", "gray"});
  }
  return sectors;
}

/// Outside the polities, a world takes its name from the tongue of the nearest one.
std::size_t tongue_at(const Terrain& terrain, Hex hex) {
  const auto nearest =
      std::ranges::min_element(terrain.seats, {}, [&](Hex seat) { return distance(seat, hex); });
  return terrain.plots.at(hex).polity.value_or(nearest - terrain.seats.begin());
}

/// The code and name of a world's allegiance.
std::pair<std::string, std::string> allegiance_of(const World& world, const Plot& plot,
                                                  const std::vector<Polity>& polities) {
  if (plot.polity) return {polities[*plot.polity].code, polities[*plot.polity].name};
  if (plot.rift || profile_of(world).law == 0) return {"Wild", "Wilds"};
  return {"NaHu", "Non-aligned"};
}

}  // namespace

Galaxy generate_galaxy(const Blueprint& blueprint) {
  Random random(blueprint.seed);
  Names names(random);
  const Terrain terrain = shape_terrain(blueprint, random);
  const std::vector<Polity> polities = found_polities(terrain, names);
  Sectors sectors = name_sectors(terrain, names);

  std::vector<World> worlds;
  for (const auto& [hex, plot] : terrain.plots) {
    const bool seat = plot.polity && polities[*plot.polity].seat == hex;
    if (!seat && !random.percent(plot.rift ? rift_density_percent : blueprint.density_percent)) {
      continue;
    }
    const auto settlement = plot.polity ? Settlement::settled : Settlement::frontier;
    World& world =
        worlds.emplace_back(survey_world(random, seat ? Settlement::capital : settlement));
    world.hex = hex;
    world.name = names.world(tongue_at(terrain, hex));
    const auto allegiance = allegiance_of(world, plot, polities);
    world.allegiance = allegiance.first;
    sectors.at(sector_position(hex)).allegiances.insert(allegiance);
  }

  for (const Polity& polity : polities) {
    for (const ChartedRoute& route : govern(polity, worlds)) {
      sectors.at(sector_position(route.from)).routes.push_back(route);
    }
    for (auto& [position, sector] : sectors) {
      std::ranges::move(borders_in(polity, position), std::back_inserter(sector.borders));
    }
  }

  for (World& world : worlds) {
    const bool in_polity = terrain.plots.at(world.hex).polity.has_value();
    world.extensions = survey_extensions(random, world, in_polity);
  }

  std::vector<Sector> listed;
  for (auto& [position, sector] : sectors) listed.push_back(std::move(sector));
  return {std::move(listed), std::move(worlds)};
}

}  // namespace starlane::sample
