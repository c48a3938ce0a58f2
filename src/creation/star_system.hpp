#pragma once

#include "creation/chance.hpp"
#include "creation/rules/rules.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::creation {

/// A world's UWP, trade codes, bases, zone, PBG and stars. It has no name, place or allegiance yet.
World roll_world(const WorldRules& rules, const Dice& dice);

/// Gives a world that is otherwise complete its Traveller 5 extensions.
void roll_extensions(World& world, bool in_polity, const Dice& dice);

/// Whether it is populous and open, and has a good starport.
bool is_fit_for_capital(const World& world);

}  // namespace starlane::creation
