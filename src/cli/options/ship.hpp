#pragma once

#include "cli/command.hpp"

namespace starlane::cli {

/// Adds the flags that describe the ship and the limits on its stops.
void define_ship_options(Command& command);

}  // namespace starlane::cli
