#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/flood/lagging_flood.hpp"

namespace starlane::search {

/// Makes a good path the best one. It searches back from the goal, among the nodes that a guide's
/// lower bounds cannot rule out: a narrow *corridor* along the path.
///
/// A* would walk that path node by node, each step waiting for the one before. Here all its nodes
/// begin with their labels and are expanded in one round, and further rounds, as in Bellman and
/// Ford's method, follow only the detours. So it needs no priority queue.
///
/// Invariant: a label is at least the least cost from its node to the goal. Once no node is open,
/// the labels on every least-cost path are exact, and each lists all its best ways onward.
class Corridor {
 public:
  /// `graph` must outlive this.
  explicit Corridor(const Graph& graph);

  /// Forgets the last search, and begins one at `goal`.
  void start(NodeId goal);
  /// Gives a node of the good path a cost that its way to the goal has or once had.
  void seed(NodeId node, Cost to_go) { open(node, to_go); }

  /// The path of the tie rule from the guide's origin to the goal, which the guide has reached.
  std::span<const NodeId> search(const LaggingFlood& guide);

  /// What that path costs up to one of its nodes.
  Cost cost_to(NodeId node) const { return labels_[path_.front()].to_go - labels_[node].to_go; }

  const Counters& counters() const { return counters_; }

 private:
  using WayId = Id<struct WayKind>;

  struct Label {
    Cost to_go = infinite_cost;
    WayId ways;     ///< Heads a list of the neighbours that give `to_go`.
    NodeId before;  ///< While tracing: the earliest node that leads here on a least-cost path.
  };

  struct Way {
    NodeId onward;
    WayId next;
  };

  struct Entry {
    NodeId node;
    Cost to_go;
  };

  NodeId goal() const { return entries_.front().node; }

  void open(NodeId node, Cost to_go) {
    Label& label = labels_[node];
    if (to_go >= label.to_go) return;
    label = {.to_go = to_go};
    entries_.push_back({node, to_go});
  }

  std::span<const Arrival> gather_offers(std::span<const Entry> round, const LaggingFlood& guide,
                                         Cost bound);
  void accept(Arrival offer);
  void trace(NodeId origin);

  const Graph* graph_;
  ArrivalCode code_;
  IdVector<NodeId, Label> labels_;
  IdVector<WayId, Way> ways_;
  std::vector<Entry> entries_;  ///< Every label so far, the goal's first.
  std::vector<Arrival> offers_;
  std::vector<NodeId> path_;
  Counters counters_;
};

}  // namespace starlane::search
