#pragma once

#include <span>

#include "journey/rules/services.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::journey {

/// The stops and totals of a journey along `path`, with the cheapest plan for its fuel. Throws
/// `Error` if the path is empty or the tank runs dry on it.
Journey itinerary_along(const Ship& ship, std::span<const Site> path);

/// The same for a path of worlds, whatever the limits and the drive. It prepares nothing, so its
/// time depends only on the length of the path.
Journey itinerary_along(const Galaxy& galaxy, const Options& options,
                        std::span<const WorldId> path);

}  // namespace starlane::journey
