#pragma once

#include <span>
#include <vector>

#include "search/a_star.hpp"
#include "search/bucket_queue.hpp"
#include "search/components.hpp"
#include "search/heuristics.hpp"
#include "search/landmarks.hpp"
#include "search/memory_history.hpp"
#include "search/pruner.hpp"
#include "search/shared_search.hpp"
#include "search/upper_bounds.hpp"

namespace starlane::search {

/// A path, from the goal back to the origin.
struct Path {
  std::span<const NodeId> nodes;
  std::span<const LinkId> links;
  Cost cost;
  std::int32_t steps = 0;  ///< Its length on the layout's lattice.
};

/// Finds least-cost paths, one after another, on links that get cheaper with use. Among equals it
/// gives the path of `Ties::earliest`, whatever the options.
class Router {
 public:
  /// All references must outlive this. `busiest` is for `Placement::busiest`.
  Router(Graph& graph, const Layout& layout, const Components& components, const Options& options,
         std::span<const NodeId> busiest = {});
  Router(const Router&) = delete;
  Router& operator=(const Router&) = delete;

  /// Announces the next goals, which must all be connected to `origin`.
  void begin(NodeId origin, std::span<const NodeId> goals);

  /// The path to one of those goals. It lasts until the next call.
  Path find(NodeId goal);

  /// Makes a link of the path just found cheaper.
  void lower(LinkId link, Cost cost);

  /// Pre-heats from `history`, whose costs are none below today's, instead of from own routes.
  void use_history(History& history);

  /// Also bounds each search by the same pair's path in `earlier`, priced at today's costs.
  void reheat_from(History& earlier) { earlier_ = &earlier; }

  Counters counters() const;

 private:
  void search_alone(NodeId goal);
  Cost upper_bound(NodeId goal);
  Cost upper_bound(std::span<const NodeId> goals);
  Path trace(NodeId goal);

  Graph* graph_;
  const Layout* layout_;
  Options options_;

  AStar<BucketQueue> tree_;
  SharedSearch shared_;
  GoalView view_;
  Pruner pruner_;
  Landmarks landmarks_;
  std::vector<LinkId> unrepaired_;
  MemoryHistory history_;
  UpperBounds bounds_;
  History* earlier_ = nullptr;

  NodeId origin_;
  bool sharing_ = false;
  std::vector<NodeId> path_nodes_;
  std::vector<LinkId> path_links_;
  std::int64_t bounded_ = 0;
};

}  // namespace starlane::search
