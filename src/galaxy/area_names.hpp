#pragma once

#include <compare>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "starlane/galaxy/sector.hpp"
#include "starlane/hex/subsector.hpp"

namespace starlane {

/// A whole sector, or one of its subsectors.
struct SectorPart {
  SectorPosition sector;
  std::optional<int> subsector;  ///< 0 for A, up to 15 for P.

  bool contains(Hex hex) const {
    return sector_position(hex) == sector &&
           (!subsector || subsector_index(local_hex(hex)) == subsector);
  }
  friend auto operator<=>(const SectorPart&, const SectorPart&) = default;
};

/// The subsector that a user means by "Jewell", "Jewell, Spin" or "Spin B", or by "B" if there is
/// only one sector. Throws `Error` with the candidates or the nearest name.
SubsectorPosition find_subsector(std::span<const Sector> sectors, std::string_view name);

/// What a user means by "Jewell subsector" or "Reft sector". The last word may be left out where
/// the name tells. Throws `Error` likewise.
SectorPart find_sector_part(std::span<const Sector> sectors, std::string_view name);

/// A name that `find_sector_part` reads back.
std::string distinct_name(std::span<const Sector> sectors, SectorPart part);

}  // namespace starlane
