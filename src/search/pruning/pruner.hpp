#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "search/pruning/background_pruner.hpp"
#include "search/pruning/node_pruner.hpp"

namespace starlane::search {

/// Has a graph thinned where searches keep passing.
class Pruner {
 public:
  /// `graph` must outlive this.
  Pruner(Graph& graph, const Options& options, bool own_thread = false);

  /// Hears which nodes a search reached. No search may be open, since the graph changes.
  void visit(std::span<const NodeId> reached);

  /// Hears that a link of the graph got cheaper.
  void lowered(NodeId a, NodeId b, Cost cost) {
    if (background_) background_->lowered(a, b, cost);
  }

 private:
  /// A node is looked at again after ever more visits, so the work stays a fraction of theirs.
  struct Schedule {
    std::uint16_t countdown;
    std::uint16_t interval;
  };

  IdVector<NodeId, Schedule> schedules_;
  std::size_t visits_to_skip_ = 0;
  // At most one of these.
  std::unique_ptr<NodePruner> in_place_;
  std::unique_ptr<BackgroundPruner> background_;
};

}  // namespace starlane::search
