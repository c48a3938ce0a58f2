#include "records/gazetteer.hpp"

#include <algorithm>

#include "starlane/base/error.hpp"
#include "text/fold.hpp"

namespace starlane::records {

Hexes hexes_of(const Galaxy& galaxy) {
  Hexes hexes;
  hexes.reserve(galaxy.worlds().size());
  for (const World& world : galaxy.worlds()) hexes.push_back(world.hex);
  return hexes;
}

Gazetteer::Gazetteer(const Galaxy& galaxy) : sectors(galaxy.sectors()), hexes(hexes_of(galaxy)) {
  names.reserve(galaxy.worlds().size());
  for (const World& world : galaxy.worlds()) names.push_back(world.name);
}

SectorId Gazetteer::sector_of(WorldId world) const {
  const auto sector = std::ranges::find(sectors, sector_position(hexes[world]), &Sector::position);
  if (sector == sectors.end())
    throw Error(ErrorKind::damaged, "the database is damaged: a world lies in no sector");
  return SectorId{sector - sectors.begin()};
}

std::vector<NamedWorld> Gazetteer::named(const std::string& folded) const {
  std::vector<NamedWorld> worlds;
  for (const WorldId id : names.ids()) {
    if (text::fold(names[id]) == folded) worlds.push_back({id, hexes[id], names[id]});
  }
  return worlds;
}

std::optional<NamedWorld> Gazetteer::at(Hex hex) const {
  const auto found = std::ranges::lower_bound(hexes, hex);
  if (found == hexes.end() || *found != hex) return std::nullopt;
  const WorldId id{found - hexes.begin()};
  return NamedWorld{id, hex, names[id]};
}

}  // namespace starlane::records
