#pragma once

#include <span>
#include <vector>

#include "search/flood/flood.hpp"
#include "search/graph/graph.hpp"

namespace starlane::search {

/// Thins a graph around one node at a time, with a short search.
///
/// - A link dearer than some other path between its ends is *dead*. It is on no least-cost path,
///   so it is never discounted, so it stays dead: it is dropped for good.
/// - An arc is a *last-hop* arc if every node beyond its head can be reached more cheaply without
///   it. That holds until a link at its head is discounted, as all other ways can only get cheaper.
class NodePruner {
 public:
  /// `graph` must outlive this. Each search settles about `nodes_to_settle`.
  NodePruner(Graph& graph, const Options& options, int nodes_to_settle);

  void prune(NodeId node);

  /// The heads of the last node's arcs that it dropped, and of those that it marked.
  std::span<const NodeId> dropped() const { return dropped_; }
  std::span<const NodeId> marked() const { return marked_; }

 private:
  bool has_cheaper_way(Arrival way) const;
  bool is_last_hop(Arrival arc) const;

  Graph* graph_;
  bool drop_dead_links_;
  bool mark_last_hops_;
  int nodes_to_settle_;
  Flood nearby_;
  std::vector<NodeId> dropped_;
  std::vector<NodeId> marked_;
};

}  // namespace starlane::search
