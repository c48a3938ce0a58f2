#pragma once

#include <cstdint>
#include <vector>

#include "comms/design/draft.hpp"
#include "comms/design/polity_graph.hpp"
#include "search/a_star.hpp"

namespace starlane::comms {

/// Finds the cheapest path of at most so many jumps, where links in use cost less than new ones.
///
/// A* runs on states: a node, and the jumps *wasted* on the way there. A jump wastes none if it
/// takes the path one nearer to its goal, one if it stays as far, and two if it leads away. So the
/// table of least jumps both keeps the search to a narrow ellipse and is its heuristic.
class PathFinder {
 public:
  /// The arguments must outlive this.
  PathFinder(const PolityGraph& polity, const Draft& draft, const Rules::Costs& costs);

  /// The links that the draft lacks of such a path. `most_jumps` is at least the least.
  std::vector<Ends> missing_links(SourceId source, NodeId node, std::int64_t most_jumps);

 private:
  class States;

  const PolityGraph& polity_;
  const Draft& draft_;
  const Rules::Costs& costs_;
  search::AStar<search::BucketQueue> search_;
  IdVector<NodeId, std::uint8_t> least_waste_;  ///< Of the states expanded so far.
};

}  // namespace starlane::comms
