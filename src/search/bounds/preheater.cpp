#include "search/bounds/preheater.hpp"

#include <algorithm>
#include <cassert>
#include <cstddef>

namespace starlane::search {
namespace {

std::size_t routes_per_node(const Options& options) {
  if (!options.bounds.preheat) return 0;
  // Where few searches ask the history, a large one is not worth its upkeep.
  return options.mode == Mode::per_pair ? 40 : 2;
}

}  // namespace

Preheater::Preheater(const Graph& graph, const Options& options)
    : graph_(&graph),
      options_(options.bounds),
      own_routes_(graph.node_count(), routes_per_node(options), options.bounds.reheat),
      bounds_(graph, own_routes_, options.bounds) {}

void Preheater::start(NodeId origin) {
  origin_ = origin;
  if (options_.preheat) bounds_.start(origin);
}

Cost Preheater::upper_bound(NodeId goal) {
  assert(origin_.valid());
  const Cost bound = options_.preheat ? bounds_.to(goal) : infinite_cost;
  if (earlier_ == nullptr) return bound;
  return std::min(bound, price_same_route(*graph_, *earlier_, origin_, goal));
}

void Preheater::add_first_leg(NodeId goal, Cost cost) {
  if (options_.preheat) bounds_.add_route(goal, cost);
}

void Preheater::record(const Path& path, const PathTree& paths) {
  if (!own_routes_.has_room(origin_, paths[path.end].node)) return;
  paths.trace(path.end, nodes_);
  assert(nodes_.front() == origin_);
  own_routes_.record(nodes_, path.cost);
}

}  // namespace starlane::search
