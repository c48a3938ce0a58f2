#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "search/graph/arrival.hpp"
#include "search/graph/graph.hpp"
#include "starlane/search/options.hpp"

namespace starlane::search {

/// A search in all directions that expands a whole bucket of nodes in each round, after Meyer and
/// Sanders' delta-stepping. Node by node, most branches would be mispredicted. A round is
/// three nearly branch-free loops: gather the arcs, keep those that improve a label, queue them.
///
/// Invariant: every label is a real path, and each arc that could lower a label leaves an open
/// node. A node whose label falls is expanded again, so links may get cheaper at any time. Paths
/// that reach the horizon of the graph's `ArrivalCode` are not seen.
class Flood {
 public:
  enum class Arcs { all, through };

  /// `graph` must outlive this. Wider buckets take fewer rounds, but expand more nodes twice.
  Flood(const Graph& graph, Arcs arcs, Cost bucket_width);

  /// Forgets the last search and begins one at `origin`. Nothing dearer than `bound` is queued.
  void start(NodeId origin, Cost bound = infinite_cost);

  /// Does one round, or returns false because no open node is within `limit`.
  bool grow(Cost limit) {
    if (waiting_ == 0) return false;
    for (; start_of(bucket_) <= limit; ++bucket_) {
      if (is_empty(bucket_)) continue;
      expand_bucket();
      return true;
    }
    return false;
  }

  /// Grows until about `nodes` more are settled.
  void grow_by(std::int64_t nodes);

  /// No open node costs less. `infinite_cost` if there is none.
  Cost least_open() const;

  /// Makes `arrival` a label and opens its node, if it is better than the one there.
  void offer(Arrival arrival) {
    if (arrival < labels_[code_.node(arrival)]) enqueue(arrival);
  }

  Arrival label(NodeId node) const { return labels_[node]; }
  /// The horizon if the node has no label.
  Cost cost(NodeId node) const { return code_.cost(labels_[node]); }

  /// Everything queued so far: the labels, and the arrivals that they replaced.
  std::span<const Arrival> arrivals() const { return {entries_.data() + 1, entry_count_ - 1}; }
  /// Each discount adds arrivals. Starting over when there are this many keeps memory bounded.
  bool is_overgrown() const { return entry_count_ > 16 * labels_.size(); }
  /// The nodes expanded so far, some more than once.
  std::span<const NodeId> settled() const { return {settled_.data(), settled_count_}; }

  /// Watches a node: `rerouted` turns true if its label ever names another node before it.
  void pin(NodeId node) { labels_[node] = code_.pinned(labels_[node]); }
  bool is_pinned(NodeId node) const { return code_.is_pinned(labels_[node]); }
  bool rerouted() const { return rerouted_; }
  void unpin_all();

  const Counters& counters() const { return counters_; }

 private:
  using EntryId = Id<struct EntryKind>;
  static constexpr EntryId none{0};

  Cost start_of(std::size_t bucket) const {
    return Cost{static_cast<std::int64_t>(bucket << width_shift_)};
  }
  bool is_empty(std::size_t bucket) const { return ring_[bucket & ring_mask_] == none; }

  void expand_bucket();
  std::span<const Arrival> gather_offers();
  std::size_t keep_improvements(std::span<const Arrival> offers);
  std::size_t keep_within_bound(std::size_t end);
  void enqueue(Arrival arrival);
  void enqueue_until(std::size_t end);
  void repin(Arrival former, Arrival arrival);
  void make_room(std::size_t entries);

  const Graph* graph_;
  Arcs arcs_;
  ArrivalCode code_;
  Arrival unreached_;
  int width_shift_;
  IdVector<NodeId, Arrival> labels_;
  Arrival bound_{};
  bool rerouted_ = false;

  // The queue is a ring of buckets, each a linked list of entries. No entry costs less than the
  // current bucket starts at. One that lies a whole turn ahead is expanded early, which is harmless
  // as its node is expanded again if its label falls.
  std::vector<EntryId> ring_;
  std::size_t ring_mask_;
  std::size_t bucket_ = 0;
  std::size_t waiting_ = 0;
  IdVector<EntryId, Arrival> entries_;
  IdVector<EntryId, EntryId> next_;
  std::size_t entry_count_ = 1;

  std::vector<Arrival> offers_;
  std::vector<NodeId> settled_;
  std::size_t settled_count_ = 0;
  Counters counters_;
};

}  // namespace starlane::search
