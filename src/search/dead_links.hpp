#pragma once

#include <cstdint>
#include <vector>

#include "search/a_star.hpp"
#include "search/bucket_queue.hpp"
#include "search/graph.hpp"

namespace starlane::search {

/// Drops links that are dearer than some other path between their ends. Such a link is on no
/// least-cost path, so it is never discounted, so it stays dearer for good.
class DeadLinks {
 public:
  explicit DeadLinks(Graph& graph);

  /// Looks for dead links around `node`, with a short search. Missing some does no harm.
  void sweep(NodeId node);

 private:
  Graph* graph_;
  AStar<BucketQueue> search_;
  std::vector<LinkId> dead_;
};

}  // namespace starlane::search
