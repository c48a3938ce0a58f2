#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <vector>

#include "search/graph/ids.hpp"

namespace starlane::search {

/// A 4-ary heap. Like every queue here it has no decrease-key: a node is simply pushed again.
class HeapQueue {
 public:
  void push(NodeId node, Cost key) {
    std::size_t hole = entries_.size();
    entries_.emplace_back();
    while (hole > 0 && key < entries_[(hole - 1) / arity].key) {
      entries_[hole] = entries_[(hole - 1) / arity];
      hole = (hole - 1) / arity;
    }
    entries_[hole] = {key, node};
  }

  /// No key in the queue is less. `infinite_cost` if it is empty.
  Cost least_key() const { return entries_.empty() ? infinite_cost : entries_.front().key; }

  NodeId pop() {
    assert(!entries_.empty());
    const NodeId top = entries_.front().node;
    const Entry last = entries_.back();
    const std::size_t size = entries_.size() - 1;
    std::size_t hole = 0;
    for (std::size_t first = 1; first < size; first = (arity * hole) + 1) {
      const std::size_t child = least_of(first, std::min(first + arity, size));
      if (last.key <= entries_[child].key) break;
      entries_[hole] = entries_[child];
      hole = child;
    }
    entries_[hole] = last;
    entries_.pop_back();
    return top;
  }

  void clear() { entries_.clear(); }

 private:
  static constexpr std::size_t arity = 4;

  struct Entry {
    Cost key;
    NodeId node;
  };

  std::size_t least_of(std::size_t first, std::size_t end) const {
    std::size_t least = first;
    for (std::size_t i = first + 1; i < end; ++i) {
      least = entries_[i].key < entries_[least].key ? i : least;
    }
    return least;
  }

  std::vector<Entry> entries_;
};

}  // namespace starlane::search
