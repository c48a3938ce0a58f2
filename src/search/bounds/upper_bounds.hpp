#pragma once

#include <vector>

#include "search/bounds/route_history.hpp"
#include "search/graph/graph.hpp"
#include "starlane/search/options.hpp"

namespace starlane::search {

/// What a path costs today; `infinite_cost` if it is empty or one of its links is gone.
Cost price_path(const Graph& graph, std::span<const NodeId> path);

/// What the route of `history` between two nodes costs today, whatever it cost when it was found.
/// `infinite_cost` if there is no such route or one of its links is gone.
Cost price_same_route(const Graph& graph, RouteHistory& history, NodeId origin, NodeId goal);

/// Pre-heats searches with the cost of a way that is known to exist. Costs only fall, so what a
/// route once cost bounds what it costs now.
///
/// A way has at most two legs, each a link or a historic route, that meet at one node.
class UpperBounds {
 public:
  /// `history` holds routes of `graph` at costs no lower than today's. Both must outlive this.
  UpperBounds(const Graph& graph, RouteHistory& history, const Options::Bounds& options);

  /// Collects the first legs, which all bounds from this origin share.
  void start(NodeId origin);

  /// At least the least cost from the origin to `goal`; `infinite_cost` if no way is known.
  Cost to(NodeId goal);

  /// Offers a route found since `start` as a first leg.
  void add_route(NodeId goal, Cost cost);

  const Counters& counters() const { return counters_; }

 private:
  /// `route` is none for a link, and for a route whose path was not kept.
  struct Leg {
    Cost cost = infinite_cost;
    PastRouteId route;
    bool historic = false;
  };

  struct Way {
    Cost cost = infinite_cost;
    NodeId meeting;
    Leg last;
  };

  void offer_first_leg(NodeId meeting, const Leg& leg);
  Way best_way(NodeId goal);
  Cost reheat(NodeId end, NodeId meeting, Leg& leg);

  const Graph* graph_;
  RouteHistory* history_;
  Options::Bounds options_;
  NodeId origin_;
  IdVector<NodeId, Leg> first_legs_;
  std::vector<NodeId> meetings_;
  int since_reheat_ = 0;
  Counters counters_;
};

}  // namespace starlane::search
