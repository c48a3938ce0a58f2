#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/cancellation.hpp"
#include "search/graph/graph.hpp"
#include "search/graph/ranked_cost.hpp"
#include "search/prepared/quadtree.hpp"

namespace starlane::search {

/// Lets a search cross a region without entering it.
///
/// A boundary node has a link out of its region. Bridges join a region's boundary nodes at their
/// least cost inside it. A least-cost path from a boundary node either stays inside up to the goal,
/// which is then no farther than the node's depth, or first reaches another boundary node, as
/// bridges do at the same cost. Of the ways that cost least, a bridge takes that of least penalty.
class Transit {
 public:
  /// Each boundary node's depth, and the nodes along each of its bridges.
  static std::vector<std::uint32_t> prepare(const Graph& graph, const Penalties& penalties,
                                            const Regions& regions, int threads,
                                            const Cancellation& cancellation = {});

  /// `prepared` is what `prepare` gave for the same graph, penalties and regions.
  Transit(const Graph& graph, const Penalties& penalties, const Regions& regions,
          std::vector<std::uint32_t> prepared);

  /// Whether the goal is sure not to lie inside, so that `arcs(node)` are all that is needed.
  /// `estimate` must not exceed the least cost from the node to the goal.
  bool passes_through(NodeId node, NodeId goal, const auto& estimate) const {
    const Gate& gate = gates_[node];
    return gate.on_boundary &&
           (gate.region != gates_[goal].region || estimate(node) > Cost{gate.depth});
  }

  /// A boundary node's bridges and its links out of the region.
  std::span<const Arc> arcs(NodeId node) const { return overlay_.arcs(node); }

  /// Of the nodes between the ends of `link`, which is that of one of `arcs`.
  Penalty penalty_inside(LinkId link) const {
    return link.value < bridges_.size() ? bridges_[link].penalty : Penalty{};
  }

  /// Appends the nodes between the ends of `link`, one of `arcs(tail)`.
  void unpack(NodeId tail, LinkId link, std::vector<NodeId>& path) const;

  std::size_t bytes() const;

 private:
  struct Gate {
    RegionId region;
    std::uint32_t depth = 0;  ///< The farthest that one can travel inside the region.
    bool on_boundary = false;
  };

  struct Bridge {
    std::uint32_t begin = 0;  ///< Where its nodes lie in `prepared_`.
    std::uint32_t end = 0;
    Penalty penalty;
  };

  IdVector<LinkId, Link> read_links(const Graph& graph, const Penalties& penalties,
                                    const Regions& regions);

  std::vector<std::uint32_t> prepared_;
  IdVector<NodeId, Gate> gates_;
  IdVector<LinkId, Bridge> bridges_;  ///< They come first among the overlay's links.
  Graph overlay_;
};

}  // namespace starlane::search
