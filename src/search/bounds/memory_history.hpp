#pragma once

#include <vector>

#include "search/bounds/route_history.hpp"

namespace starlane::search {

/// Historic routes in memory. Its size depends on the number of nodes, not on the routes:
/// each node keeps its first few routes, and paths are kept until a fixed pool is full.
/// The first routes of a trade run join the great hubs, which makes them the most useful.
class MemoryHistory final : public RouteHistory {
 public:
  /// Without `keep_paths`, routes cannot be re-heated.
  MemoryHistory(std::size_t node_count, std::size_t routes_per_node, bool keep_paths);

  /// Whether a route between these two would be kept.
  bool has_room(NodeId a, NodeId b) const { return !full_[a] || !full_[b]; }
  void record(std::span<const NodeId> path, Cost cost);

  std::span<const PastRoute> routes_at(NodeId node) override { return routes_[node]; }
  std::span<const NodeId> path(PastRouteId route) override;
  void reprice(NodeId a, NodeId b, PastRouteId route, Cost cost) override;

 private:
  void add(NodeId node, const PastRoute& route);
  PastRouteId keep(std::span<const NodeId> path);

  std::size_t routes_per_node_;
  std::size_t pool_limit_;
  IdVector<NodeId, std::vector<PastRoute>> routes_;
  IdVector<NodeId, bool> full_;
  std::vector<NodeId> pool_;
  std::vector<std::uint32_t> path_starts_{0};
};

}  // namespace starlane::search
