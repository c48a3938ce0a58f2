#pragma once

#include <algorithm>
#include <vector>

#include "search/queues/heap_queue.hpp"

namespace starlane::search {

/// A heap with a stack in front of it, for the keys that equal the one popped last.
///
/// Where an estimate is exact, keys stay level from node to node. Taking the latest first runs
/// across such a plateau toward the goal, rather than spreading over it, and spares the heap.
class PlateauQueue {
 public:
  void push(NodeId node, Cost key) {
    key == level_ ? plateau_.push_back(node) : heap_.push(node, key);
  }

  Cost least_key() const {
    return plateau_.empty() ? heap_.least_key() : std::min(level_, heap_.least_key());
  }

  NodeId pop() {
    if (plateau_.empty()) {
      level_ = heap_.least_key();
    } else if (level_ <= heap_.least_key()) {
      const NodeId latest = plateau_.back();
      plateau_.pop_back();
      return latest;
    }
    return heap_.pop();
  }

  void clear() {
    plateau_.clear();
    heap_.clear();
  }

 private:
  Cost level_;
  std::vector<NodeId> plateau_;
  HeapQueue heap_;
};

}  // namespace starlane::search
