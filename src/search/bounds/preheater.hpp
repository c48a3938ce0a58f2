#pragma once

#include <vector>

#include "search/bounds/memory_history.hpp"
#include "search/bounds/upper_bounds.hpp"
#include "search/graph/path_tree.hpp"

namespace starlane::search {

/// The upper bounds that history gives a series of searches: from the routes that they found
/// themselves, or else from a stored history, and from the paths of an earlier run.
class Preheater {
 public:
  /// `graph` must outlive this.
  Preheater(const Graph& graph, const Options& options);
  Preheater(const Preheater&) = delete;
  Preheater& operator=(const Preheater&) = delete;

  /// Pre-heats from `history`, whose costs are none below today's, instead of from own routes.
  void use_history(RouteHistory& history) { bounds_ = UpperBounds(*graph_, history, options_); }

  /// Also bounds each search by the same pair's path in `earlier`, priced at today's costs.
  void reheat_from(RouteHistory& earlier) { earlier_ = &earlier; }
  bool has_earlier_run() const { return earlier_ != nullptr; }

  void start(NodeId origin);

  /// At least the least cost from the origin to `goal`; `infinite_cost` if no way is known.
  Cost upper_bound(NodeId goal);

  /// Lets a route that was found since `start` bound the origin's other goals.
  void add_first_leg(NodeId goal, Cost cost);

  /// Remembers a route from the origin for later origins, if either end has room for it.
  void record(const Path& path, const PathTree& paths);

  const Counters& counters() const { return bounds_.counters(); }

 private:
  const Graph* graph_;
  Options::Bounds options_;
  MemoryHistory own_routes_;
  UpperBounds bounds_;
  RouteHistory* earlier_ = nullptr;
  NodeId origin_;
  std::vector<NodeId> nodes_;
};

}  // namespace starlane::search
