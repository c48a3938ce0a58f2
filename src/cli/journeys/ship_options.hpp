#pragma once

#include "cli/command.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/options.hpp"

namespace starlane::cli {

/// Adds the flags that describe the ship and the limits on its stops.
void define_ship_options(Command& command);

/// The settings for journeys. Warns of the allegiances and sectors in them that the galaxy lacks.
journey::Options journey_options_for(const Galaxy& galaxy, const Context& context);

}  // namespace starlane::cli
