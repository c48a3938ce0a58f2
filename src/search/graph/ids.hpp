#pragma once

#include <limits>

#include "starlane/base/id.hpp"
#include "starlane/base/units.hpp"

namespace starlane::search {

using NodeId = Id<struct NodeKind>;
using LinkId = Id<struct LinkKind>;

/// Dearer than any path, yet small enough that a few of them add up without overflow.
inline constexpr Cost infinite_cost{std::numeric_limits<std::int64_t>::max() / 8};

}  // namespace starlane::search
