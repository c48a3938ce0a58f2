#pragma once

#include <optional>
#include <string_view>

#include "formats/scan.hpp"
#include "formats/worlds/fields.hpp"

/// What follows the UWP in a legacy line: base, codes, zone, PBG, allegiance and stars. Any of them
/// may be blank and widths vary, so they are told by their shapes and the gaps between them.
namespace starlane::formats {

/// Neighbouring fields lie no further apart than this, unless one between them is blank.
inline constexpr std::ptrdiff_t next_field_gap = 3;

/// The place of the PBG in `tail`. Its word may have the zone and allegiance run into it.
std::optional<std::size_t> find_pbg(Words tail);

/// Fills in the rest of `cells`, which holds the UWP. Throws `BadLine`.
void read_legacy_tail(Words tail, Cells& cells);

/// Moves a name that stands before or after the stars into its own cell.
void take_name_from_stars(Cells& cells);

}  // namespace starlane::formats
