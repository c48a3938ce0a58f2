#pragma once

#include <span>

#include "base/cancellation.hpp"
#include "search/graph/components.hpp"
#include "search/heuristics/heuristics.hpp"
#include "search/heuristics/landmarks.hpp"
#include "starlane/search/options.hpp"

namespace starlane::search {

/// Chooses `wanted.landmarks` landmarks in each component, and computes their labels.
/// `busiest` lists origins, the busiest first; where they run out, farthest-first takes over.
Landmarks place_landmarks(const Graph& graph, const Components& components,
                          const Embedding& embedding, const Options::Heuristics& wanted,
                          std::span<const NodeId> busiest = {},
                          const Cancellation& cancellation = {});

}  // namespace starlane::search
