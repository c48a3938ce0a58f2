#include "search/pruning/triangles.hpp"

#include <algorithm>

namespace starlane::search {

void drop_dead_triangle_sides(Graph& graph) {
  IdVector<LinkId, std::uint8_t> dead(graph.links().size());
  // Only the entries of the current node's neighbours mean something.
  IdVector<NodeId, Cost> least(graph.node_count());
  for (const NodeId node : graph.nodes()) {
    const std::span arcs = graph.arcs(node);
    for (const Arc& arc : arcs) least[arc.head] = arc.cost();
    for (const Arc& first : arcs) {
      if (first.cost() > graph.cheapest(node)) continue;
      for (const Arc& second : graph.arcs(first.head)) {
        least[second.head] =
            Cost{std::min(least[second.head].value, (first.cost() + second.cost()).value)};
      }
    }
    for (const Arc& arc : arcs)
      dead[arc.link] |= static_cast<std::uint8_t>(least[arc.head] < arc.cost());
  }
  graph.drop_all(dead);
}

}  // namespace starlane::search
