#pragma once

#include "search/graph/graph.hpp"

namespace starlane::search {

using ComponentId = Id<struct ComponentKind>;

/// The connected components: a path joins two nodes exactly if they share one.
struct Components {
  IdVector<NodeId, ComponentId> of;
  IdVector<ComponentId, std::vector<NodeId>> members;

  bool connected(NodeId a, NodeId b) const { return of[a] == of[b]; }
};

Components find_components(const Graph& graph);

}  // namespace starlane::search
