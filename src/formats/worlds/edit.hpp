#pragma once

#include <string>
#include <string_view>

#include "formats/worlds/fields.hpp"
#include "starlane/galaxy/world.hpp"

/// Changes to one world that give what the same change to its sector file would.
namespace starlane::formats {

/// Reads `text` as the cell of a T5 tab file. `field` is "name", "uwp", "bases", "remarks", "zone",
/// "pbg", "allegiance", "stars", "ix", "ex", "cx", "nobility" or "worlds".
/// Throws `Error`, with `world` as it was, if either cannot be read.
void set_field(World& world, std::string_view field, std::string_view text);

/// The text that `set_field` reads back, for one of the fields that it takes.
std::string cell_of(const World& world, Field field);

/// Adds the trade codes that the UWP implies, as `input.derive_trade_codes` does.
void derive_trade_codes(World& world);

}  // namespace starlane::formats
