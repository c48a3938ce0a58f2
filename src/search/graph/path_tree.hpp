#pragma once

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "search/heuristics/heuristics.hpp"

namespace starlane::search {

using HopId = Id<struct HopKind>;

/// The end of a path, and the link that leads there.
struct Hop {
  NodeId node;
  HopId before;   ///< None at the origin.
  HopId falling;  ///< The last hop up to this one whose link may still get cheaper.
  std::int32_t price = 0;
  std::int32_t steps = 0;  ///< From the origin, on the embedding's lattice.
  std::uint32_t jumps = 0;
};

struct Path {
  HopId end;  ///< In a `PathTree`.
  Cost cost;
};

/// Paths that share their beginnings, so that what they share is measured only once.
/// A hop comes after those that lead to it.
class PathTree {
 public:
  /// A link of `n` steps that costs at most `final_costs[n]` never gets cheaper; the list may be
  /// empty. `embedding` must outlive this.
  PathTree(const Embedding& embedding, std::vector<Cost> final_costs)
      : embedding_(&embedding), final_costs_(std::move(final_costs)) {
    final_costs_.emplace_back(0);  // For all longer links.
  }

  const Hop& operator[](HopId hop) const { return hops_[hop]; }
  const IdVector<HopId, Hop>& hops() const { return hops_; }

  HopId add_origin(NodeId node) {
    hops_.push_back({node});
    return HopId{hops_.size() - 1};
  }

  /// Begins to load what `extend` will need of `node`.
  void prefetch(NodeId node) const { __builtin_prefetch(&embedding_->points[node]); }

  HopId extend(HopId before, NodeId node, Cost price) {
    assert(before.value < hops_.size());
    assert(price > Cost{0} && price <= dearest_link);
    const HopId id{hops_.size()};
    Hop& hop = hops_.emplace_back();
    const Hop& last = hops_[before];
    const std::int32_t steps =
        steps_between(embedding_->points[last.node], embedding_->points[node]);
    const bool is_final =
        price <= final_costs_[std::min<std::size_t>(steps, final_costs_.size() - 1)];
    hop.node = node;
    hop.before = before;
    // Indexed, because a branch here would often be mispredicted.
    hop.falling = std::array{id, last.falling}[is_final ? 1 : 0];
    hop.price = static_cast<std::int32_t>(price.value);
    hop.steps = last.steps + steps;
    hop.jumps = last.jumps + 1;
    return id;
  }

  /// Whether `hop` is what `extend` would add for these arguments. It may be from before a `clear`.
  bool holds(HopId hop, HopId before, NodeId node, Cost price) const {
    return hop.value < hops_.size() && hops_[hop].before == before && hops_[hop].node == node &&
           Cost{hops_[hop].price} == price;
  }

  void reprice(HopId hop, Cost price) {
    assert(price <= Cost{hops_[hop].price});
    hops_[hop].price = static_cast<std::int32_t>(price.value);
  }

  /// Writes the nodes from the origin to `end`.
  void trace(HopId end, std::vector<NodeId>& nodes) const {
    nodes.resize(hops_[end].jumps + 1);
    for (; end.valid(); end = hops_[end].before) nodes[hops_[end].jumps] = hops_[end].node;
  }

  void clear() { hops_.clear(); }

 private:
  const Embedding* embedding_;
  std::vector<Cost> final_costs_;
  IdVector<HopId, Hop> hops_;
};

}  // namespace starlane::search
