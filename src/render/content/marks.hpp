#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "starlane/galaxy/world.hpp"

/// What the conventions of the game's maps make of a world, for sheets and atlas alike.
namespace starlane::render {

/// In drawing order. Rings come first, then discs, then the small marks beside a disc.
enum class Symbol {
  stop,
  amber_zone,
  red_zone,
  wet_world,
  other_oceans,
  dry_world,
  asteroids,
  gas_giant,
  naval_base,
  scout_base,
  other_base,
};

/// In the order of `Symbol`.
inline constexpr std::array<std::string_view, 11> symbol_names{
    "stop", "amber zone", "red zone",   "water",      "ice or other oceans", "dry",
    "belt", "gas giant",  "naval base", "scout base", "other base"};

/// A ring if it has one, a disc, a gas giant if it has one, and at most two bases.
std::vector<Symbol> symbols_of(const World& world);

/// Whether the world is the capital of a subsector, a sector or a polity.
bool is_capital(const World& world);

/// Whether it has a billion people or more.
bool is_populous(const World& world);

}  // namespace starlane::render
