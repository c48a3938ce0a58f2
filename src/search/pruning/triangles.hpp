#pragma once

#include "search/graph/graph.hpp"

namespace starlane::search {

/// Drops each link that is dearer than the way through one of its ends' cheapest neighbours. That
/// is about a quarter of a map's links, for far less work than a `Pruner` would spend on them.
void drop_dead_triangle_sides(Graph& graph);

}  // namespace starlane::search
