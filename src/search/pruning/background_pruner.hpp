#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>
#include <vector>

#include "base/job_queue.hpp"
#include "search/pruning/node_pruner.hpp"

namespace starlane::search {

/// Prunes a copy of a graph on a thread of its own, and brings what it finds back to the graph.
/// Nothing waits for that thread: a late finding only leaves the searches more arcs to follow.
///
/// The copy gets the graph's discounts in numbered batches, so each finding was true of the graph
/// after some batch. A dead link stays dead. A mark still holds unless a later batch has a link at
/// the arc's head, and then it is passed over, as the copy will clear it too.
class BackgroundPruner {
 public:
  /// `graph` must outlive this. Nothing else may drop its links or mark its arcs.
  BackgroundPruner(Graph& graph, const Options& options, int nodes_to_settle);

  /// Hears of each discount.
  void lowered(NodeId a, NodeId b, Cost cost) {
    batch_.discounts.push_back({a, b, cost});
    last_lowered_[a] = last_lowered_[b] = batch_.number;
  }

  void ask_to_prune(NodeId node) { batch_.nodes.push_back(node); }

  /// Sends the batch if it is full, and applies the findings so far. No search may be open.
  void exchange();
  void send();
  /// Waits for the findings of all that was sent, and applies them.
  void catch_up();

 private:
  using BatchId = Id<struct BatchKind>;

  struct Discount {
    NodeId a;
    NodeId b;
    Cost cost;
  };

  struct Batch {
    BatchId number{1};
    std::vector<Discount> discounts;
    std::vector<NodeId> nodes;
  };

  struct Finding {
    NodeId tail;
    NodeId head;
    BatchId after;
    bool is_dead = false;  ///< Otherwise it is a last-hop arc.
  };

  void prune_copy(const Batch& batch);
  void apply_findings();

  Graph* graph_;
  Batch batch_;
  IdVector<NodeId, BatchId> last_lowered_;
  std::vector<Finding> received_;

  /// Aligned, like `copy_`, against false sharing between the two threads.
  alignas(64) std::atomic<bool> has_findings_ = false;
  std::mutex mutex_;
  std::vector<Finding> findings_;  ///< Under the mutex.

  // The other thread's.
  alignas(64) Graph copy_;
  NodePruner pruner_;
  /// Last, so that its thread ends before what it uses goes away.
  JobQueue queue_{true, JobQueue::Urgency::background};
};

}  // namespace starlane::search
