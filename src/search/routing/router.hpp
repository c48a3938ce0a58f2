#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "search/a_star.hpp"
#include "search/bounds/memory_history.hpp"
#include "search/bounds/upper_bounds.hpp"
#include "search/flood/path_tree.hpp"
#include "search/flood/shared_search.hpp"
#include "search/graph/components.hpp"
#include "search/heuristics/heuristics.hpp"
#include "search/heuristics/landmarks.hpp"
#include "search/pruning/goal_view.hpp"
#include "search/pruning/pruner.hpp"
#include "search/queues/bucket_queue.hpp"

namespace starlane::search {

struct Path {
  HopId end;  ///< In the router's `paths()`.
  Cost cost;
};

/// What a caller may know of the searches to come. It changes only their speed.
struct Hints {
  /// Asked only for `Placement::busiest`.
  std::function<std::vector<NodeId>()> busiest;
  std::vector<Cost> final_costs;  ///< As for `PathTree`.
  std::int32_t near_steps = 0;    ///< A goal this near is too soon found for A* to pay.
};

/// Finds least-cost paths, one after another, on links that get cheaper with use. Among equals it
/// gives the path of `Ties::earliest`, whatever the options.
class Router {
 public:
  /// The graph and the layout must outlive this.
  Router(Graph& graph, const Embedding& embedding, const Components& components,
         const Options& options, Hints hints = {});
  Router(const Router&) = delete;
  Router& operator=(const Router&) = delete;

  /// Announces the next goals, which must all be connected to `origin`.
  void begin(NodeId origin, std::span<const NodeId> goals);

  /// The path to one of those goals.
  Path find(NodeId goal);

  /// The path through `nodes`, if all its links exist. Not for use once `begin` was called.
  std::optional<Path> follow(std::span<const NodeId> nodes);

  /// Sets each link of the path just found to `discounted(cost, steps)`, which is no more.
  void discount(const Path& path, auto discounted) {
    for (HopId hop = paths_[path.end].falling; hop.valid();
         hop = paths_[paths_[hop].before].falling) {
      falling_.push_back(hop);
    }
    // From the origin outward, so that each link hands its gain on to the next.
    for (; !falling_.empty(); falling_.pop_back()) {
      const Hop& hop = paths_[falling_.back()];
      const Cost cost = discounted(Cost{hop.price}, hop.steps - paths_[hop.before].steps);
      if (cost < Cost{hop.price}) lower(falling_.back(), cost);
    }
  }

  /// All paths since they were last forgotten.
  const PathTree& paths() const { return paths_; }
  void forget_paths();

  /// Pre-heats from `history`, whose costs are none below today's, instead of from own routes.
  void use_history(History& history);

  /// Also bounds each search by the same pair's path in `earlier`, priced at today's costs.
  void reheat_from(History& earlier) { earlier_ = &earlier; }

  Counters counters() const;

 private:
  /// A shared search needs a bound for every goal, which costs more than it saves.
  bool uses_history() const { return !sharing_ || options_.mode == Mode::shared; }
  Path search_alone(NodeId goal);
  void prune();
  void lower(HopId hop, Cost cost);
  Cost upper_bound(NodeId goal);
  Cost upper_bound(std::span<const NodeId> goals);

  Graph* graph_;
  const Embedding* embedding_;
  Options options_;
  std::int32_t near_steps_;

  AStar<BucketQueue> alone_;
  GoalView view_;
  SharedSearch shared_;
  Pruner pruner_;
  Landmarks landmarks_;
  std::vector<Link> unrepaired_;
  MemoryHistory history_;
  UpperBounds bounds_;
  History* earlier_ = nullptr;
  PathTree paths_;
  IdVector<NodeId, HopId> last_hops_;  ///< Of searches alone; the next may share them.

  NodeId origin_;
  bool sharing_ = false;
  bool last_was_shared_ = false;
  std::vector<NodeId> nodes_;
  std::vector<HopId> falling_;
  std::int64_t found_ = 0;  ///< Paths, by searches that do not use the history.
  std::int64_t bounded_ = 0;
};

}  // namespace starlane::search
