#pragma once

#include <string>

#include "cli/context.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::cli {

/// Times search settings on `journeys` seeded random journeys of the ship in the settings, shows
/// the trials on standard error, and returns the best settings as commented TOML. If
/// `search.weight` is above 1, it also finds weights for the sectors.
std::string tune_journeys(const Galaxy& galaxy, const Context& context, int journeys);

}  // namespace starlane::cli
