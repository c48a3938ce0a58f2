#pragma once

#include <span>

#include "journey/space.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::journey {

/// The stops and totals of a journey along `path`, with the cheapest plan for its fuel.
Journey itinerary_along(const Space& space, std::span<const PlaceId> path);

}  // namespace starlane::journey
