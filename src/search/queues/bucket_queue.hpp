#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "search/graph/graph.hpp"
#include "search/queues/heap_queue.hpp"
#include "starlane/search/options.hpp"

namespace starlane::search {

/// Dial's buckets, with a heap for keys beyond the last one. Keys may fall below those popped.
///
/// Nodes of one bucket come out in no order. With buckets no wider than the cheapest link, one of
/// them cannot improve another under Dijkstra's keys; where it can, `AStar` expands it again.
class BucketQueue {
 public:
  /// With `QueueKind::heap` there are no buckets, so every key goes to the heap.
  explicit BucketQueue(Cost widest, QueueKind kind = QueueKind::buckets)
      : shift_(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(widest.value))) - 1),
        bucket_count_(kind == QueueKind::buckets ? most_buckets : 0),
        heads_(bucket_count_, none) {
    assert(widest > Cost{0});
  }

  void push(NodeId node, Cost key) {
    assert(key >= Cost{0});
    const auto bucket = static_cast<std::size_t>(key.value >> shift_);
    if (bucket >= bucket_count_) [[unlikely]] {
      beyond_.push(node, key);
      return;
    }
    entries_.push_back({node, heads_[bucket]});
    heads_[bucket] = static_cast<std::uint32_t>(entries_.size() - 1);
    first_ = std::min(first_, bucket);
    end_ = std::max(end_, bucket + 1);
  }

  /// No key in the queue is less. `infinite_cost` if it is empty.
  Cost least_key() {
    while (first_ < end_ && heads_[first_] == none) ++first_;
    if (first_ >= end_) return beyond_.least_key();
    return Cost{static_cast<std::int64_t>(first_) << shift_};
  }

  /// Call `least_key` first.
  NodeId pop() {
    if (first_ >= end_) return beyond_.pop();
    assert(heads_[first_] != none);
    const Entry entry = entries_[heads_[first_]];
    heads_[first_] = entry.next;
    return entry.node;
  }

  void clear() {
    if (first_ < end_) std::fill_n(&heads_[first_], end_ - first_, none);
    first_ = most_buckets;
    end_ = 0;
    entries_.clear();
    beyond_.clear();
  }

 private:
  static constexpr std::size_t most_buckets = 1 << 13;
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  struct Entry {
    NodeId node;
    std::uint32_t next = none;
  };

  int shift_;
  std::size_t bucket_count_;
  // Every bucket outside [first_, end_) is empty.
  std::size_t first_ = most_buckets;
  std::size_t end_ = 0;
  std::vector<std::uint32_t> heads_;
  std::vector<Entry> entries_;
  HeapQueue beyond_;
};

/// Buckets about two links wide: the odd node expanded twice costs less than more empty buckets.
inline BucketQueue queue_for(const Graph& graph, QueueKind kind = QueueKind::buckets) {
  return BucketQueue(graph.least_floor() * 3, kind);
}

}  // namespace starlane::search
