#pragma once

#include <span>
#include <vector>

#include "search/a_star.hpp"
#include "search/bounds/known_routes.hpp"
#include "search/graph/tie_tracer.hpp"
#include "search/queues/bucket_queue.hpp"

namespace starlane::search {

/// A* from a goal back toward the origin, which goes no further where it meets one of the origin's
/// `KnownRoutes`. After Hernández, Sun, Koenig and Meseguer's Tree Adaptive A*.
class BackSearch {
 public:
  /// `graph` must outlive this.
  BackSearch(const Graph& graph, QueueKind queue);

  void begin(NodeId origin);
  void start(NodeId goal);
  bool knows_routes() const { return known_.node_count() > 1; }

  /// `view` has every arc of a least-cost path from the goal to the origin, and on such a path
  /// `estimate` never exceeds the cost that remains.
  Outcome run(const auto& view, const auto& estimate, Cost bound) {
    const auto heuristic = [&](NodeId node) {
      return known_.knows(node) ? known_.cost(node) : estimate(node);
    };
    return search_.run(Shortcut<decltype(view)>{view, this}, heuristic,
                       {.goal = origin_, .bound = bound, .ties = Ties::earliest});
  }

  /// After `Outcome::found`: the path of the tie rule, from the origin to the goal.
  std::span<const NodeId> trace();
  /// What that path costs up to one of its nodes.
  Cost cost_to(NodeId node) const {
    return known_.knows(node) ? known_.cost(node) : cost_from_goal(origin_) - cost_from_goal(node);
  }

  /// Lets later searches end at the path just traced. They must then hear of its discounts.
  void remember() {
    known_.add(nodes_, [&](NodeId node) { return cost_to(node); });
  }
  void lowered(NodeId head, Cost price) { known_.lowered(head, price); }

  std::span<const NodeId> reached() const { return search_.reached(); }
  const Counters& counters() const { return search_.counters(); }

 private:
  /// A view in which a known node has one arc, straight to the origin.
  template <class View>
  struct Shortcut {
    View view;
    BackSearch* owner;

    void for_each_arc(NodeId node, auto&& visit) const {
      if (!owner->known_.knows(node)) return view.for_each_arc(node, visit);
      owner->met_.push_back(node);
      if (node != owner->origin_) visit(owner->origin_, owner->known_.cost(node), LinkId{});
    }
  };

  Cost cost_from_goal(NodeId node) const { return search_.label(node).cost; }

  AStar<BucketQueue> search_;
  KnownRoutes known_;
  NodeId origin_;
  NodeId goal_;

  std::vector<NodeId> met_;  ///< The known nodes that this search has settled.
  TieTracer tracer_;
  std::vector<NodeId> nodes_;
};

}  // namespace starlane::search
