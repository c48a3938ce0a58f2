#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>

#include "search/graph/ids.hpp"

namespace starlane::comms {

/// A world of one polity. They are numbered in world order.
using search::NodeId;

/// A node from which jumps are counted: a hub, or the head of a component that has no hub.
using SourceId = Id<struct SourceKind>;

/// Tables hold millions of these.
using Jumps = std::uint16_t;
inline constexpr Jumps unreached = std::numeric_limits<Jumps>::max();

/// The nodes that a link joins, the lower one first.
using Ends = std::pair<NodeId, NodeId>;

inline Ends ends_of(NodeId a, NodeId b) { return {std::min(a, b), std::max(a, b)}; }

}  // namespace starlane::comms
