#pragma once

#include "starlane/base/id.hpp"

namespace starlane::records {

using RunId = Id<struct RunKind>;
using GalaxyId = Id<struct GalaxyKind>;

/// A route's place in the order in which its run found them, from 0.
using RouteId = Id<struct RouteKind>;

}  // namespace starlane::records
