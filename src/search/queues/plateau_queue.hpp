#pragma once

#include <algorithm>
#include <cassert>
#include <vector>

#include "search/graph/ranked_cost.hpp"

namespace starlane::search {

/// A heap with a stack in front of it, for the keys that equal the one popped last.
///
/// Where an estimate is exact, keys stay level from node to node. Taking the latest first runs
/// across such a plateau toward the goal, rather than spreading over it, and spares the heap.
///
/// The heap gives equal keys in the order of their nodes. So the order does not depend on what else
/// was queued, and an upper bound cannot change which of two tied paths a search finds.
class PlateauQueue {
 public:
  void push(NodeId node, RankedCost key) {
    if (key == level_) {
      plateau_.push_back(node);
      return;
    }
    heap_.push_back({key, node});
    std::ranges::push_heap(heap_, ComesLater{});
  }

  RankedCost least_key() const {
    return plateau_.empty() ? least_in_heap() : std::min(level_, least_in_heap());
  }

  NodeId pop() {
    assert(!plateau_.empty() || !heap_.empty());
    if (plateau_.empty()) {
      level_ = least_in_heap();
    } else if (level_ <= least_in_heap()) {
      const NodeId latest = plateau_.back();
      plateau_.pop_back();
      return latest;
    }
    const NodeId top = heap_.front().node;
    std::ranges::pop_heap(heap_, ComesLater{});
    heap_.pop_back();
    return top;
  }

  void clear() {
    level_ = {};
    plateau_.clear();
    heap_.clear();
  }

 private:
  struct Entry {
    RankedCost key;
    NodeId node;
  };

  struct ComesLater {
    bool operator()(const Entry& a, const Entry& b) const {
      // Subtraction with borrow, from the least significant figure up: costs often tie, so
      // branches would be mispredicted.
      const Penalty later_node{a.node > b.node ? 1 : 0};
      const Cost later_rest{a.key.penalty + later_node > b.key.penalty ? 1 : 0};
      return a.key.cost + later_rest > b.key.cost;
    }
  };

  RankedCost least_in_heap() const { return heap_.empty() ? infinite_cost : heap_.front().key; }

  RankedCost level_;
  std::vector<NodeId> plateau_;
  std::vector<Entry> heap_;
};

}  // namespace starlane::search
