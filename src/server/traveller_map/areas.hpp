#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "render/content/hex_plane.hpp"
#include "server/http/address.hpp"
#include "starlane/galaxy/galaxy.hpp"

/// The place or the area that a request names. Each throws `Error` if it names none.
namespace starlane::server::traveller_map {

/// As it was given, so the hex may lie outside the sector.
struct Location {
  SectorPosition sector;
  LocalHex local;

  Hex hex() const { return to_hex(sector, local); }
};

Location location_in(const Query& query, const Galaxy& galaxy);

/// By `sx` and `sy`, or by `sector`.
const Sector& sector_in(const Query& query, const Galaxy& galaxy);

/// 0 for "alpha", up to 3 for "delta".
std::optional<int> quadrant_called(std::string_view name);

struct Area {
  std::string title;
  render::HexBlock block;
};

/// The `subsector` or the `quadrant` of `sector`, or else all of it.
Area area_in(const Query& query, const Sector& sector);

}  // namespace starlane::server::traveller_map
