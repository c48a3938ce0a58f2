#pragma once

#include "base/random.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::sample {

enum class Settlement { frontier, settled, capital };

/// Rolls a world's profile, trade codes, bases, zone and stars, much as a referee would.
/// It has no name, place or allegiance yet.
World survey_world(Random& random, Settlement settlement);

/// Rolls the Traveller 5 extensions of a world that is otherwise complete. Only a world of a polity
/// has nobles.
Extensions survey_extensions(Random& random, const World& world, bool in_polity);

}  // namespace starlane::sample
