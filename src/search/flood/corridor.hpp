#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "search/flood/lagging_flood.hpp"
#include "search/graph/tie_tracer.hpp"

namespace starlane::search {

/// Makes a good path the best one. It searches back from the goal, among the nodes that a guide's
/// lower bounds cannot rule out: a narrow *corridor* along the path.
///
/// A* would walk that path node by node, each step waiting for the one before. Here all its nodes
/// begin with their labels and are expanded in one round, and further rounds, as in Bellman and
/// Ford's method, follow only the detours. Mostly none of those gets back to the path in time.
///
/// Invariant: a label is at least the least cost from its node to the goal. Once no node is open,
/// the labels on every least-cost path are exact.
class Corridor {
 public:
  /// `graph` must outlive this.
  explicit Corridor(const Graph& graph);

  /// Forgets the last search, and begins one at `goal`.
  void start(NodeId goal);
  /// Extends the good path back by a link to `node`, which costs or once cost `price`.
  void extend(NodeId node, Cost price) {
    const Arrival last = entries_.back();
    const Arrival entry = code_.pack(code_.cost(last) + price, code_.node(last), node);
    is_contested_ =
        is_contested_ || labels_[node] != unreached_ || code_.cost(entry) == code_.horizon();
    labels_[node] = std::min(labels_[node], code_.pinned(entry));
    entries_.push_back(entry);
  }

  /// The path of the tie rule from the guide's origin to the goal. The guide has reached that goal,
  /// and the good path that origin. The good path's first `proven` nodes are known to be best.
  std::span<const NodeId> search(const LaggingFlood& guide, std::size_t proven = 0);

  /// What that path costs up to one of its nodes.
  Cost cost_to(NodeId node) const { return to_go(path_.front()) - to_go(node); }

  const Counters& counters() const { return counters_; }

 private:
  NodeId goal() const { return code_.node(entries_.front()); }
  Cost to_go(NodeId node) const { return code_.cost(labels_[node]); }

  void expand(std::size_t first, std::size_t end, const LaggingFlood& guide);
  std::span<Arrival> gather_offers(std::span<const Arrival> round);
  std::span<Arrival> keep_news(std::span<Arrival> offers) const;
  void accept(Arrival offer);
  void trace_ties(NodeId origin);

  const Graph* graph_;
  ArrivalCode code_;
  Arrival unreached_;
  IdVector<NodeId, Arrival> labels_;  ///< Those of the good path are pinned.
  std::vector<Arrival> entries_;      ///< Every label so far, those of the good path first.
  bool is_contested_ = false;         ///< The good path may not be the only best one.
  std::vector<Arrival> offers_;
  TieTracer tracer_;
  std::vector<NodeId> tied_;
  std::vector<NodeId> path_;
  Counters counters_;
};

}  // namespace starlane::search
