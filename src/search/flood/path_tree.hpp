#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include "search/heuristics/heuristics.hpp"

namespace starlane::search {

using StopId = Id<struct StopKind>;

/// The end of a path, and the link that leads there.
struct Stop {
  NodeId node;
  StopId before;   ///< None at the origin.
  StopId falling;  ///< The last stop up to this one whose link may still get cheaper.
  std::int32_t price = 0;
  std::int32_t steps = 0;  ///< From the origin, on the layout's lattice.
  std::uint32_t jumps = 0;
};

/// Paths that share their beginnings, so that what they share is measured only once.
/// A stop comes after those that lead to it.
class PathTree {
 public:
  /// A link of `n` steps that costs at most `final_costs[n]` never gets cheaper; the list may be
  /// empty. `embedding` must outlive this.
  PathTree(const Embedding& embedding, std::vector<Cost> final_costs)
      : embedding_(&embedding), final_costs_(std::move(final_costs)) {
    final_costs_.emplace_back(0);  // For all longer links.
  }

  const Stop& operator[](StopId stop) const { return stops_[stop]; }
  const IdVector<StopId, Stop>& stops() const { return stops_; }

  StopId add_origin(NodeId node) {
    stops_.push_back({node});
    return StopId{stops_.size() - 1};
  }

  /// Hears that a path will soon be extended to `node`.
  void expect(NodeId node) const { __builtin_prefetch(&embedding_->points[node]); }

  StopId extend(StopId before, NodeId node, Cost price) {
    const StopId id{stops_.size()};
    Stop& stop = stops_.emplace_back();
    const Stop& last = stops_[before];
    const std::int32_t steps =
        steps_between(embedding_->points[last.node], embedding_->points[node]);
    const bool is_final =
        price <= final_costs_[std::min<std::size_t>(steps, final_costs_.size() - 1)];
    stop.node = node;
    stop.before = before;
    stop.falling = std::array{id, last.falling}[is_final ? 1 : 0];  // A branch would be a guess.
    stop.price = static_cast<std::int32_t>(price.value);
    stop.steps = last.steps + steps;
    stop.jumps = last.jumps + 1;
    return id;
  }

  /// Whether `stop`, which may be from before a `clear`, is what these would add.
  bool holds(StopId stop, StopId before, NodeId node, Cost price) const {
    return stop.value < stops_.size() && stops_[stop].before == before &&
           stops_[stop].node == node && Cost{stops_[stop].price} == price;
  }

  void reprice(StopId stop, Cost price) {
    stops_[stop].price = static_cast<std::int32_t>(price.value);
  }

  /// Writes the nodes from the origin to `end`.
  void trace(StopId end, std::vector<NodeId>& nodes) const {
    nodes.resize(stops_[end].jumps + 1);
    for (; end.valid(); end = stops_[end].before) nodes[stops_[end].jumps] = stops_[end].node;
  }

  void clear() { stops_.clear(); }

 private:
  const Embedding* embedding_;
  std::vector<Cost> final_costs_;
  IdVector<StopId, Stop> stops_;
};

}  // namespace starlane::search
