#include "search/memory_history.hpp"

namespace starlane::search {
namespace {

constexpr std::size_t pool_nodes = std::size_t{4} << 20;

}  // namespace

MemoryHistory::MemoryHistory(std::size_t node_count, std::size_t routes_per_node, bool keep_paths)
    : routes_per_node_(routes_per_node),
      pool_limit_(keep_paths ? pool_nodes : 0),
      routes_(node_count) {}

void MemoryHistory::record(std::span<const NodeId> path, Cost cost) {
  auto& at_front = routes_[path.front()];
  auto& at_back = routes_[path.back()];
  const bool front_has_room = at_front.size() < routes_per_node_;
  const bool back_has_room = at_back.size() < routes_per_node_;
  if (!front_has_room && !back_has_room) return;
  const PastRouteId id = keep(path);
  if (front_has_room) at_front.push_back({path.back(), id, cost});
  if (back_has_room) at_back.push_back({path.front(), id, cost});
}

std::span<const NodeId> MemoryHistory::path(PastRouteId route) {
  if (!route.valid()) return {};
  return {pool_.data() + path_starts_[route.value], pool_.data() + path_starts_[route.value + 1]};
}

void MemoryHistory::reprice(NodeId a, NodeId b, PastRouteId route, Cost cost) {
  for (const NodeId end : {a, b}) {
    for (PastRoute& past : routes_[end]) {
      if (past.id != route) continue;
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
