#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/flood/flood.hpp"
#include "search/graph/path_tree.hpp"

namespace starlane::search {

/// One search from an origin that stays open for goal after goal, while links get cheaper.
///
/// No heuristic serves all the goals at once. But if every path to a goal ends with a stretch of
/// cost r, the search may stop r short of it. For most goals the cheapest link gives r. A goal
/// behind dear links would still make the search flood the map, so a second search grows a
/// *perimeter* around it, at a fraction of the pace, and r is the perimeter's radius.
class SharedSearch {
 public:
  /// `graph` must outlive this. A goal gets a perimeter once `patience` nodes were settled for it.
  SharedSearch(const Graph& graph, const Options& options, std::int64_t patience = 400);

  /// `bound` is at least the least cost to every goal that will be asked for.
  void start(NodeId origin, Cost bound);
  NodeId origin() const { return origin_; }

  /// Makes the path to `goal` final. Returns false if it costs too much for a flood to see.
  bool reach(NodeId goal);
  Cost cost(NodeId goal) const { return tree_.cost(goal); }

  /// Adds to `paths` what they lack of the path to a goal just reached.
  HopId trace(NodeId goal, PathTree& paths);
  /// Hears that the paths were cleared.
  void forget_paths() { traced_ = false; }

  /// Hears that a link of a path got cheaper.
  void lowered(NodeId tail, NodeId head, Cost cost) {
    tree_.offer(code_.pack(tree_.cost(tail) + cost, tail, head));
  }

  /// Hears that a link, of any path, is about to get this cost.
  void undercut(const Link& link);

  const Flood& tree() const { return tree_; }
  std::span<const NodeId> settled() const { return tree_.settled(); }
  Counters counters() const;

 private:
  bool grow_toward(NodeId goal, Cost last_stretch, std::int64_t budget);
  void follow_last_hops_into(NodeId goal);
  void reach_by_perimeter(NodeId goal, Cost last_stretch);
  void cross_perimeter(Cost if_below);

  const Graph* graph_;
  ArrivalCode code_;
  Flood tree_;
  Flood perimeter_;
  bool use_cheapest_link_;
  std::int64_t patience_;
  NodeId origin_;
  Cost bound_;
  bool traced_ = false;
  IdVector<NodeId, HopId> hops_;  ///< Of the nodes that are pinned.
  std::vector<Arrival> untraced_;
  std::vector<NodeId> pending_;
};

}  // namespace starlane::search
