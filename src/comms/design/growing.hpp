#pragma once

#include "comms/design/draft.hpp"
#include "comms/design/polity_graph.hpp"

namespace starlane::comms {

/// Adds paths to `draft` until it keeps the promise of `rules`.
void grow(const PolityGraph& polity, const Rules& rules, Draft& draft,
          const Cancellation& cancellation);

}  // namespace starlane::comms
