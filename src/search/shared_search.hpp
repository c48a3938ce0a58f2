#pragma once

#include <vector>

#include "search/a_star.hpp"
#include "search/bucket_queue.hpp"
#include "search/through_view.hpp"

namespace starlane::search {

/// One search from an origin that stays open for goal after goal, while links get cheaper.
///
/// Its keys cannot lean toward any one goal. But if every path to a goal ends with a stretch of
/// cost r, the search may stop r short of it. For most goals the cheapest link gives r. A goal
/// behind dear links would still make the search flood the map, so a second search grows a
/// *perimeter* around it, at a fraction of the pace, and r is the perimeter's radius.
class SharedSearch {
 public:
  /// `graph` and `tree` must outlive this.
  SharedSearch(const Graph& graph, AStar<BucketQueue>& tree, const Options& options);

  /// `bound` is at least the least cost to every goal that will be asked for.
  void start(NodeId origin, Cost bound);

  /// Makes the tree's path to `goal` final. A path must exist.
  void reach(NodeId goal);

  /// Hears that a link of the tree got cheaper.
  void lowered(LinkId link);

  /// The work spent on perimeters.
  const Counters& counters() const { return perimeter_.counters(); }

 private:
  void enter_dead_end(NodeId goal);
  void reach_by_perimeter(Query query);
  void cross_perimeter(Cost if_below);
  void offer(NodeId tail, NodeId head, Cost cost, LinkId link);

  const Graph* graph_;
  AStar<BucketQueue>* tree_;
  AStar<BucketQueue> perimeter_;
  GoalView view_;
  bool use_cheapest_link_;
  Cost bound_;
  std::vector<NodeId> to_cross_;
};

}  // namespace starlane::search
