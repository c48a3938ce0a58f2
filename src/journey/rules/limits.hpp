#pragma once

#include <string_view>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/options.hpp"

namespace starlane::journey {

/// Whether a ship may stop at the world, leaving aside those that `limits.avoid` names.
bool permits(const Limits& limits, const World& world);

/// Whether a ship may stop at each world. The limits must name none that the galaxy lacks.
IdVector<WorldId, bool> permitted_worlds(const Limits& limits, const Galaxy& galaxy);

/// Whether the hex lies in one of the areas that the limits bar.
bool in_avoided_area(const Limits& limits, Hex hex);

/// Whether a code that a user gave stands for `allegiance`: "Im" does for "ImDd".
bool allegiance_matches(std::string_view code, std::string_view allegiance);

}  // namespace starlane::journey
