#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "search/queues/heap_queue.hpp"
#include "starlane/search/options.hpp"

namespace starlane::search {

/// Which of several equally cheap paths a search gives.
enum class Ties {
  any,       ///< The first that it proves.
  earliest,  ///< The one that, walked backwards, always steps to the node with the lowest id.
};

struct Query {
  NodeId goal;                 ///< With none, the search runs until nothing is left.
  Cost bound = infinite_cost;  ///< A node whose `g + h` exceeds this is not queued.
  Ties ties = Ties::any;
  std::int64_t budget = std::numeric_limits<std::int64_t>::max();  ///< Nodes to settle at most.
};

enum class Outcome { found, no_path, out_of_budget };

/// The one A*. It is made once and allocates nothing once its arrays have grown.
///
/// A graph is anything with `for_each_arc(node, visit)` that calls `visit(head, cost, link)`, with
/// costs above 0. A heuristic is any function from a node to a cost.
///
/// Invariant: every label is the cost of a real path, and each arc that could lower a label within
/// the bound leaves an open node. So the search can be stopped and run again, also toward another
/// goal, as long as the heuristic stays the same.
template <class Queue = HeapQueue>
class AStar {
 public:
  /// `Cost`, or a type that a `Cost` converts to and that also tells equal costs apart.
  using Key = decltype(std::declval<Queue&>().least_key());

  struct Label {
    Key cost = infinite_cost;
    NodeId parent;
    LinkId link;
  };

  explicit AStar(std::size_t node_count, Queue queue = {})
      : labels_(node_count),
        open_(node_count),
        reached_(node_count + 1),
        queue_(std::move(queue)) {}

  /// Forgets the last search and begins one at `origin`.
  void start(NodeId origin) {
    for (const NodeId node : reached()) labels_[node] = {};
    reached_count_ = 0;
    queue_.clear();
    ++counters_.searches;
    add_origin(origin);
  }

  void add_origin(NodeId origin) { open(origin, {.cost = Cost{0}}, Cost{0}); }

  /// Settles nodes until the goal's label is final.
  [[gnu::flatten]] Outcome run(const auto& graph, const auto& heuristic, const Query query) {
    for (std::int64_t budget = query.budget; !is_over(query);) {
      if (budget == 0) return Outcome::out_of_budget;
      const NodeId tail = queue_.pop();
      if (std::exchange(open_[tail], Mark::closed) == Mark::closed) continue;
      --budget;
      ++counters_.settled;
      const Key so_far = labels_[tail].cost;
      graph.for_each_arc(tail, [&](NodeId head, Key cost, LinkId link) {
        assert(cost > Cost{0});
        return relax(head, {so_far + cost, tail, link}, heuristic, query.bound);
      });
    }
    return best_cost(query) < infinite_cost ? Outcome::found : Outcome::no_path;
  }

  /// Whether nothing in the queue can change the answer.
  bool is_over(const Query& query) {
    // To see every tied path, nodes whose key equals the goal's label are settled too.
    const Cost margin{query.ties == Ties::earliest ? 1 : 0};
    const Key key = queue_.least_key();
    return key == infinite_cost || key >= best_cost(query) + margin;
  }

  /// Offers `node` a label. Returns whether the node was queued.
  bool relax(NodeId node, const Label& offer, const auto& heuristic, Cost bound) {
    Label& label = labels_[node];
    // Most offers that a bound prunes exceed it by themselves, which spares the heuristic.
    if (offer.cost > bound) {
      counters_.pruned += offer.cost < label.cost ? 1 : 0;
      return false;
    }
    if (offer.cost > label.cost) return false;
    if (offer.cost == label.cost) {
      if (offer.parent < label.parent) label = offer;
      return false;
    }
    const Key key = offer.cost + heuristic(node);
    if (key > bound) {
      ++counters_.pruned;
      return false;
    }
    open(node, offer, key);
    return true;
  }

  const Label& label(NodeId node) const { return labels_[node]; }

  /// Every node that has a label, in the order in which they got one.
  std::span<const NodeId> reached() const { return {reached_.data(), reached_count_}; }

  /// Writes the nodes from the origin to `node`, which must have a label.
  void trace(NodeId node, std::vector<NodeId>& path) const {
    assert(labels_[node].cost < infinite_cost);
    path.clear();
    for (; node.valid(); node = labels_[node].parent) path.push_back(node);
    std::ranges::reverse(path);
  }

  const Counters& counters() const { return counters_; }

 private:
  // Not a char type, whose stores the compiler must assume to change anything.
  enum class Mark : std::uint8_t { closed, open };

  Key best_cost(const Query& query) const {
    return query.goal.valid() ? labels_[query.goal].cost : infinite_cost;
  }

  void open(NodeId node, const Label& label, Key key) {
    assert(label.cost <= labels_[node].cost && key >= label.cost);
    // Written without a branch, which would be mispredicted half of the time.
    reached_[reached_count_] = node;
    reached_count_ += labels_[node].cost == infinite_cost ? 1 : 0;
    labels_[node] = label;
    open_[node] = Mark::open;
    queue_.push(node, key);
    ++counters_.queued;
  }

  IdVector<NodeId, Label> labels_;
  IdVector<NodeId, Mark> open_;  ///< Means something only for nodes in the queue.
  std::vector<NodeId> reached_;
  std::size_t reached_count_ = 0;
  Queue queue_;
  Counters counters_;
};

}  // namespace starlane::search
