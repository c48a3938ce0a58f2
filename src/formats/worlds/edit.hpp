#pragma once

#include <string_view>

#include "starlane/galaxy/world.hpp"

/// Changes to one world that give what the same change to its sector file would.
namespace starlane::formats {

/// Reads `text` as the cell of a T5 tab file. `field` is "name", "uwp", "bases", "remarks", "zone",
/// "pbg" or "allegiance". Throws `Error`, with `world` as it was, if either cannot be read.
void set_field(World& world, std::string_view field, std::string_view text);

/// Adds the trade codes that the UWP implies, as `input.derive_trade_codes` does.
void derive_trade_codes(World& world);

}  // namespace starlane::formats
