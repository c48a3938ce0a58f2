#include "search/bounds/memory_history.hpp"

#include <cassert>

namespace starlane::search {
namespace {

constexpr std::size_t pool_nodes = std::size_t{4} << 20;

}  // namespace

MemoryHistory::MemoryHistory(std::size_t node_count, std::size_t routes_per_node, bool keep_paths)
    : routes_per_node_(routes_per_node),
      pool_limit_(keep_paths ? pool_nodes : 0),
      routes_(node_count),
      full_(node_count, routes_per_node == 0) {}

void MemoryHistory::record(std::span<const NodeId> path, Cost cost) {
  assert(!path.empty());
  if (!has_room(path.front(), path.back())) return;
  const PastRouteId id = keep(path);
  add(path.front(), {path.back(), id, cost});
  add(path.back(), {path.front(), id, cost});
}

void MemoryHistory::add(NodeId node, const PastRoute& route) {
  if (full_[node]) return;
  assert(routes_[node].size() < routes_per_node_);
  routes_[node].push_back(route);
  full_[node] = routes_[node].size() == routes_per_node_;
}

std::span<const NodeId> MemoryHistory::path(PastRouteId route) {
  if (!route.valid()) return {};
  assert(route.value + 1 < path_starts_.size());
  return {pool_.data() + path_starts_[route.value], pool_.data() + path_starts_[route.value + 1]};
}

void MemoryHistory::reprice(NodeId a, NodeId b, PastRouteId route, Cost cost) {
  for (const NodeId end : {a, b}) {
    for (PastRoute& past : routes_[end]) {
      if (past.id != route) continue;
      assert(cost <= past.cost && "costs only fall");
      past.cost = cost;
      break;
    }
  }
}

PastRouteId MemoryHistory::keep(std::span<const NodeId> path) {
  if (pool_.size() + path.size() > pool_limit_) return {};
  pool_.insert(pool_.end(), path.begin(), path.end());
  path_starts_.push_back(static_cast<std::uint32_t>(pool_.size()));
  return PastRouteId{path_starts_.size() - 2};
}

}  // namespace starlane::search
