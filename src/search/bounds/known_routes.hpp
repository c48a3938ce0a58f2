#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "search/graph/ids.hpp"

namespace starlane::search {

/// What the routes from one origin have proved: the nodes whose best path is *known*.
///
/// Invariant: a known node has its least cost and the path of the tie rule, at today's costs.
///
/// A route's own nodes stay known through its discounts, as no way to one of them gains more than
/// the route does. Any way over a discounted link costs at least what the route now does up to the
/// far end of the first such link. So the nodes that cost less stay known, and the rest are
/// forgotten.
class KnownRoutes {
 public:
  explicit KnownRoutes(std::size_t node_count)
      : costs_(node_count, infinite_cost), before_(node_count) {}

  /// Forgets all but `origin`.
  void start(NodeId origin);

  /// Adds a least-cost path from the origin, which costs `cost_to(node)` up to each node.
  void add(std::span<const NodeId> nodes, auto cost_to) {
    latest_.clear();
    Cost so_far{0};
    for (const NodeId node : nodes) {
      const Cost cost = cost_to(node);
      latest_.push_back({node, cost - std::exchange(so_far, cost)});
    }
    first_lowered_ = place_ = 0;
  }

  /// Hears, from the origin outward, that the latest path's link into `head` got cheaper.
  void lowered(NodeId head, Cost price);

  /// Takes in the latest path and its discounts. Comes before the questions below.
  void update();

  std::size_t node_count() const { return dearest_first_.size(); }
  bool knows(NodeId node) const { return costs_[node] < infinite_cost; }
  /// `infinite_cost` if the node is not known.
  Cost cost(NodeId node) const { return costs_[node]; }
  /// None at the origin.
  NodeId before(NodeId node) const { return before_[node]; }

 private:
  struct Step {
    NodeId node;
    Cost price;
  };

  void forget_from(Cost cost);

  IdVector<NodeId, Cost> costs_;
  IdVector<NodeId, NodeId> before_;
  std::vector<std::pair<Cost, NodeId>> dearest_first_;  ///< A heap of the known nodes.

  std::vector<Step> latest_;       ///< Until `update`.
  std::size_t first_lowered_ = 0;  ///< A place in it; 0 if there was no discount.
  std::size_t place_ = 0;
};

}  // namespace starlane::search
