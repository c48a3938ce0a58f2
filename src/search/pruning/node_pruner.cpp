#include "search/pruning/node_pruner.hpp"

#include <algorithm>

namespace starlane::search {
namespace {

/// The width of the search's buckets, in cheapest links. It needs no exact order, and wide ones
/// take fewer rounds.
constexpr int bucket_links = 32;

}  // namespace

NodePruner::NodePruner(Graph& graph, const Options& options, int nodes_to_settle)
    : graph_(&graph),
      drop_dead_links_(options.drop_dead_links),
      mark_last_hops_(options.dead_ends),
      nodes_to_settle_(nodes_to_settle),
      nearby_(graph, Flood::Arcs::all, graph.least_floor() * bucket_links) {}

void NodePruner::prune(NodeId node) {
  // Every label is the cost of a real path, so even an unfinished search gives proofs.
  nearby_.start(node);
  nearby_.grow_by(nodes_to_settle_);
  const ArrivalCode& code = graph_->code();
  if (drop_dead_links_) {
    dropped_.clear();
    for (const Arrival arc : graph_->packed_arcs(node)) {
      if (has_cheaper_way(arc)) dropped_.push_back(code.node(arc));
    }
    for (const NodeId head : dropped_) graph_->drop(node, head);
  }
  if (mark_last_hops_) {
    marked_.clear();
    for (const Arrival arc : graph_->packed_through_arcs(node)) {
      if (is_last_hop(arc)) marked_.push_back(code.node(arc));
    }
    for (const NodeId head : marked_) graph_->mark_last_hop(node, head);
  }
}

bool NodePruner::has_cheaper_way(Arrival way) const {
  const ArrivalCode& code = graph_->code();
  return nearby_.cost(code.node(way)) < std::min(code.cost(way), code.horizon());
}

bool NodePruner::is_last_hop(Arrival arc) const {
  const ArrivalCode& code = graph_->code();
  return std::ranges::all_of(graph_->packed_arcs(code.node(arc)), [&](Arrival onward) {
    return has_cheaper_way(code.follow(arc, onward));
  });
}

}  // namespace starlane::search
