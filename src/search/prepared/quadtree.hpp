#pragma once

#include <vector>

#include "search/heuristics/heuristics.hpp"

namespace starlane::search {

using RegionId = Id<struct RegionKind>;

/// The leaves of a quadtree over the nodes.
struct Regions {
  IdVector<NodeId, RegionId> of;
  IdVector<RegionId, std::vector<NodeId>> members;  ///< Ascending.
};

/// Quarters the map, and each quarter again, until none holds more than `most_nodes`.
Regions split_into_regions(const Embedding& embedding, std::size_t most_nodes);

}  // namespace starlane::search
