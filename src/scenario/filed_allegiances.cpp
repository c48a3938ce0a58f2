#include "scenario/filed_allegiances.hpp"

#include <iterator>
#include <optional>
#include <string>
#include <utility>

namespace starlane::scenario {

std::vector<Sector> with_filed_allegiances(const Galaxy& galaxy, const Alterations& alterations) {
  IdVector<SectorId, Sector> sectors = galaxy.sectors();
  const auto note = [&](Hex hex, bool is_removed) {
    const auto sector = galaxy.sector_at(sector_position(hex));
    if (!sector) return;  // The galaxy will refuse that world.
    std::optional<std::string> allegiance;
    if (const auto world = galaxy.world_at(hex)) allegiance = galaxy.worlds()[*world].allegiance;
    FiledAllegiances& filed = sectors[*sector].filed_allegiances;
    const auto entry = filed.try_emplace(hex, std::move(allegiance)).first;
    // A world that was added and removed again leaves no trace.
    if (is_removed && !entry->second) filed.erase(entry);
  };
  for (const Hex hex : alterations.remove) note(hex, true);
  for (const auto& [hex, edit] : alterations.edits) {
    if (edit.is_new || edit.value_of("allegiance")) note(hex, false);
  }
  return {std::make_move_iterator(sectors.begin()), std::make_move_iterator(sectors.end())};
}

}  // namespace starlane::scenario
