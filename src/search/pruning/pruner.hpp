#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/flood/flood.hpp"
#include "search/graph/graph.hpp"

namespace starlane::search {

/// Thins a graph where searches keep passing, with a short search around one node at a time.
///
/// - A link dearer than some other path between its ends is *dead*. It is on no least-cost path,
///   so it is never discounted, so it stays dead: it is dropped for good.
/// - An arc is a *last-hop* arc if every node beyond its head can be reached more cheaply without
///   it. That holds until a link at its head is discounted, as all other ways can only get cheaper.
class Pruner {
 public:
  Pruner(Graph& graph, const Options& options);

  /// Hears which nodes a search reached. No search may be open, since the graph changes.
  void visit(std::span<const NodeId> reached);

 private:
  /// A node is looked at again after ever more visits, so the work stays a fraction of theirs.
  struct Schedule {
    std::uint16_t countdown;
    std::uint16_t interval;
  };

  void prune(NodeId node);
  bool has_cheaper_way(Arrival way) const;
  bool is_last_hop(Arrival arc) const;

  Graph* graph_;
  bool drop_dead_links_;
  bool mark_last_hops_;
  IdVector<NodeId, Schedule> schedules_;
  std::size_t visits_to_skip_ = 0;
  Flood nearby_;
  std::vector<NodeId> found_;
};

}  // namespace starlane::search
