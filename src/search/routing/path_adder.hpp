#pragma once

#include <cstddef>
#include <span>

#include "search/graph/path_tree.hpp"

namespace starlane::search {

/// Adds whole paths to a `PathTree`, so that each shares its beginning with those before it.
class PathAdder {
 public:
  explicit PathAdder(std::size_t node_count) : latest_hops_(node_count) {}

  /// `cost_to(node)` is what the path costs from its origin up to one of its `nodes`.
  Path add(PathTree& paths, std::span<const NodeId> nodes, auto cost_to) {
    Path path;
    for (const NodeId node : nodes) {
      const Cost cost = cost_to(node);
      HopId& hop = latest_hops_[node];
      if (!paths.holds(hop, path.end, node, cost - path.cost)) {
        hop = node == nodes.front() ? paths.add_origin(node)
                                    : paths.extend(path.end, node, cost - path.cost);
      }
      path = {hop, cost};
    }
    return path;
  }

  /// Where a path was last added at `node`. None if that is no longer in `paths`.
  HopId latest_hop(const PathTree& paths, NodeId node) const {
    const HopId hop = latest_hops_[node];
    return hop.value < paths.hops().size() && paths[hop].node == node ? hop : HopId{};
  }

 private:
  IdVector<NodeId, HopId> latest_hops_;
};

}  // namespace starlane::search
