#include "search/pruning/pruner.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::search {
namespace {

/// Visits are sampled, one in this many, which is enough to find the busy nodes.
constexpr std::size_t stride = 5;

/// The sampled visits between two prunings of one node.
constexpr std::uint16_t first_interval = 2;
constexpr int interval_growth = 4;
constexpr int longest_interval = 800;

/// How far the search around a node goes.
constexpr int nodes_to_settle = 32;

/// The width of its buckets, in cheapest links. It needs no exact order, and wide ones take fewer
/// rounds.
constexpr int bucket_links = 32;

}  // namespace

Pruner::Pruner(Graph& graph, const Options& options)
    : graph_(&graph),
      drop_dead_links_(options.drop_dead_links),
      mark_last_hops_(options.dead_ends),
      schedules_(graph.node_count(), {first_interval, first_interval}),
      nearby_(graph, Flood::Arcs::all, graph.least_floor() * bucket_links) {}

void Pruner::visit(std::span<const NodeId> reached) {
  if (!drop_dead_links_ && !mark_last_hops_) return;
  std::size_t place = visits_to_skip_;
  for (; place < reached.size(); place += stride) {
    const NodeId node = reached[place];
    Schedule& schedule = schedules_[node];
    assert(schedule.countdown > 0);
    if (--schedule.countdown > 0) continue;
    schedule.countdown = schedule.interval =
        static_cast<std::uint16_t>(std::min(schedule.interval * interval_growth, longest_interval));
    prune(node);
  }
  visits_to_skip_ = place - reached.size();
}

void Pruner::prune(NodeId node) {
  // Every label is the cost of a real path, so even an unfinished search gives proofs.
  nearby_.start(node);
  nearby_.grow_by(nodes_to_settle);
  const ArrivalCode& code = graph_->code();
  if (drop_dead_links_) {
    found_.clear();
    for (const Arrival arc : graph_->packed_arcs(node)) {
      if (has_cheaper_way(arc)) found_.push_back(code.node(arc));
    }
    for (const NodeId head : found_) graph_->drop(node, head);
  }
  if (mark_last_hops_) {
    found_.clear();
    for (const Arrival arc : graph_->packed_through_arcs(node)) {
      if (is_last_hop(arc)) found_.push_back(code.node(arc));
    }
    for (const NodeId head : found_) graph_->mark_last_hop(node, head);
  }
}

bool Pruner::has_cheaper_way(Arrival way) const {
  const ArrivalCode& code = graph_->code();
  return nearby_.cost(code.node(way)) < std::min(code.cost(way), code.horizon());
}

bool Pruner::is_last_hop(Arrival arc) const {
  const ArrivalCode& code = graph_->code();
  return std::ranges::all_of(graph_->packed_arcs(code.node(arc)), [&](Arrival onward) {
    return has_cheaper_way(code.follow(arc, onward));
  });
}

}  // namespace starlane::search
