#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "base/cancellation.hpp"
#include "comms/design/ids.hpp"
#include "comms/design/roles.hpp"
#include "search/graph/components.hpp"

namespace starlane::comms {

/// A polity's worlds, every link that it could have, and the least jumps over those.
struct PolityGraph {
  struct Node {
    WorldId world;
    Hex hex;
    bool closed = false;      ///< It can have no link, though a charted route may lead there.
    Role role = Role::relay;  ///< `relay` if it is closed.
    Cost station_cost;
    bool good_starport = false;
    SourceId nearest_source;  ///< Only of a key world.
  };

  /// Throws `Error` if its links or its tables would outgrow the limits.
  PolityGraph(const Situation& situation, const Polity& polity, const Roles& roles,
              const Rules& rules, int threads, const Cancellation& cancellation);

  std::optional<NodeId> node_at(Hex hex) const;
  bool is_hub(SourceId source) const { return source.value < hub_count; }

  /// Whether the promise limits the jumps between the two. They need not be connected.
  bool is_promised(SourceId source, NodeId node) const {
    return nodes[node].role == Role::hub || nodes[node].nearest_source == source;
  }

  IdVector<NodeId, Node> nodes;
  search::Graph graph;  ///< Each link costs 1.
  search::Components components;
  IdVector<SourceId, NodeId> sources;  ///< The hubs come first.
  std::size_t hub_count = 0;
  IdVector<SourceId, IdVector<NodeId, Jumps>> least;
};

}  // namespace starlane::comms
