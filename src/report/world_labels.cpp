#include "report/world_labels.hpp"

#include <span>

#include "galaxy/world_names.hpp"

namespace starlane::report {

WorldLabels::WorldLabels(const campaign::Gazetteer& gazetteer)
    : gazetteer_(gazetteer),
      short_names_(gazetteer.sectors.size()),
      places_(gazetteer.names.size()) {}

const WorldName& WorldLabels::operator[](WorldId world) {
  std::unique_ptr<WorldName>& place = places_[world];
  if (place) return *place;
  const std::string& name = gazetteer_.names[world];
  const Hex hex = gazetteer_.hexes[world];
  const SectorId sector = gazetteer_.sector_of(world);
  std::string& short_name = short_names_[sector];
  if (short_name.empty()) {
    short_name =
        distinct_sector_name(gazetteer_.sectors, sector_position(hex), Prefer::abbreviation);
  }
  place = std::make_unique<WorldName>(WorldName{.name = name,
                                                .sector = gazetteer_.sectors[sector].name,
                                                .hex = to_string(local_hex(hex)),
                                                .label = world_label(name, short_name, hex)});
  return *place;
}

std::vector<Column> WorldLabels::columns(const std::string& key, const std::string& heading,
                                         ValueType type) {
  const std::string prefix = key.empty() ? "" : key + "_";
  return {{"", heading},
          {key.empty() ? "name" : key, type},
          {prefix + "sector", type},
          {prefix + "hex", type}};
}

void WorldLabels::add_cells(Row& row, WorldId world) {
  const WorldName& place = (*this)[world];
  extend(row, {place, place.name, place.sector, place.hex});
}

}  // namespace starlane::report
