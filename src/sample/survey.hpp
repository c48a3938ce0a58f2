#pragma once

#include "base/random.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::sample {

enum class Settlement { frontier, settled, capital };

/// Rolls a world's profile, trade codes, bases, zone and stars, much as a referee would.
/// It has no name, place or allegiance yet.
World survey_world(Random& random, Settlement settlement);

}  // namespace starlane::sample
