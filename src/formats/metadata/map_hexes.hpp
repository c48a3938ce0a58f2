#pragma once

#include <string_view>
#include <vector>

#include "formats/scan.hpp"

/// Places in metadata, as if the sector lay at 0,0. Each reader throws `BadLine`.
namespace starlane::formats {

/// A hex such as "0000" or "3341" reaches into the neighbouring sector.
Hex map_hex(std::string_view text);

/// How many sectors away a route ends.
int sector_offset(std::string_view text);

std::vector<Hex> border_path(Words hexes);

/// Where a border's label stands if its author does not say. `path` is not empty.
Hex middle_of(const std::vector<Hex>& path);

}  // namespace starlane::formats
