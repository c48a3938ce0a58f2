#include "search/graph/components.hpp"

namespace starlane::search {

Components find_components(const Graph& graph) {
  Components components;
  components.of.resize(graph.node_count());
  for (const NodeId seed : graph.nodes()) {
    if (components.of[seed].valid()) continue;
    const ComponentId component{components.members.size()};
    std::vector<NodeId>& members = components.members.emplace_back(1, seed);
    components.of[seed] = component;
    for (std::size_t next = 0; next < members.size(); ++next) {
      for (const Arc& arc : graph.arcs(members[next])) {
        if (components.of[arc.head].valid()) continue;
        components.of[arc.head] = component;
        members.push_back(arc.head);
      }
    }
  }
  return components;
}

}  // namespace starlane::search
