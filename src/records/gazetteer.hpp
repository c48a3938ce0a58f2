#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "galaxy/world_names.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::records {

using Hexes = IdVector<WorldId, Hex>;

Hexes hexes_of(const Galaxy& galaxy);

/// Just the names and places of a galaxy. It is read several times faster than the whole, which
/// is most of what a small query takes.
struct Gazetteer final : WorldDirectory {
  Gazetteer() = default;
  explicit Gazetteer(const Galaxy& galaxy);

  /// Throws `Error` with the candidates or the nearest name.
  WorldId find(std::string_view query) const { return find_world(*this, sectors, query); }
  SectorId sector_of(WorldId world) const;
  Parsecs distance(WorldId a, WorldId b) const { return starlane::distance(hexes[a], hexes[b]); }

  std::vector<NamedWorld> named(const std::string& folded) const override;
  std::optional<NamedWorld> at(Hex hex) const override;
  std::vector<std::string> all_names() const override { return names; }

  IdVector<SectorId, Sector> sectors;  ///< They may lack their drawings.
  Hexes hexes;
  IdVector<WorldId, std::string> names;
};

}  // namespace starlane::records
