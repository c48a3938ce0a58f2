#pragma once

#include <span>

#include "comms/design/draft.hpp"
#include "comms/design/polity_graph.hpp"

namespace starlane::comms {

/// Removes links from a draft that keeps the promise of `rules`, until none can go without breaking
/// it. Those in `fixed`, which is ascending, stay.
void thin(const PolityGraph& polity, const Rules& rules, std::span<const Ends> fixed, Draft& draft,
          const Cancellation& cancellation);

}  // namespace starlane::comms
