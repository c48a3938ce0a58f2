#include "cli/queries/places.hpp"

#include <fmt/core.h>

#include "galaxy/world_names.hpp"

namespace starlane::cli {
namespace {

/// The shortest name that picks out `sector` alone.
std::string shortest_name(const Galaxy& galaxy, const Sector& sector) {
  for (const std::string& name : {sector.abbreviation, sector.name}) {
    if (sectors_named(galaxy.sectors(), name) == std::vector{&sector}) return name;
  }
  return fmt::format("{},{}", sector.position.x, sector.position.y);
}

}  // namespace

Places::Places(const Galaxy& galaxy)
    : galaxy_(galaxy), short_names_(galaxy.sectors().size()), places_(galaxy.worlds().size()) {}

const Places::Place& Places::operator[](WorldId world) {
  std::unique_ptr<Place>& place = places_[world];
  if (place) return *place;
  const World& named = galaxy_.worlds()[world];
  const Sector& sector = galaxy_.sector_of(named.hex);
  std::string& short_name = short_names_[SectorId{&sector - galaxy_.sectors().data()}];
  if (short_name.empty()) short_name = shortest_name(galaxy_, sector);
  place = std::make_unique<Place>(Place{.name = named.name,
                                        .sector = sector.name,
                                        .hex = to_string(local_hex(named.hex)),
                                        .label = world_label(named.name, short_name, named.hex)});
  return *place;
}

std::vector<Column> Places::columns(const std::string& key, const std::string& heading) {
  const std::string prefix = key.empty() ? "" : key + "_";
  return {{"", heading}, {key.empty() ? "name" : key}, {prefix + "sector"}, {prefix + "hex"}};
}

void Places::add_cells(Row& row, WorldId world) {
  const Place& place = (*this)[world];
  extend(row, {place.label, place.name, place.sector, place.hex});
}

}  // namespace starlane::cli
