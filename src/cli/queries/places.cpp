#include "cli/queries/places.hpp"

#include <fmt/core.h>

#include <span>

#include "galaxy/world_names.hpp"

namespace starlane::cli {
namespace {

/// The shortest name that picks out `sector` alone.
std::string shortest_name(std::span<const Sector> sectors, const Sector& sector) {
  for (const std::string& name : {sector.abbreviation, sector.name}) {
    if (sectors_named(sectors, name) == std::vector{&sector}) return name;
  }
  return fmt::format("{},{}", sector.position.x, sector.position.y);
}

}  // namespace

Places::Places(const store::Gazetteer& gazetteer)
    : gazetteer_(gazetteer),
      short_names_(gazetteer.sectors.size()),
      places_(gazetteer.names.size()) {}

const Places::Place& Places::operator[](WorldId world) {
  std::unique_ptr<Place>& place = places_[world];
  if (place) return *place;
  const std::string& name = gazetteer_.names[world];
  const Hex hex = gazetteer_.hexes[world];
  const SectorId sector = gazetteer_.sector_of(world);
  std::string& short_name = short_names_[sector];
  if (short_name.empty())
    short_name = shortest_name(gazetteer_.sectors, gazetteer_.sectors[sector]);
  place = std::make_unique<Place>(Place{.name = name,
                                        .sector = gazetteer_.sectors[sector].name,
                                        .hex = to_string(local_hex(hex)),
                                        .label = world_label(name, short_name, hex)});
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
