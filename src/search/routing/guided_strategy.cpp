#include "search/routing/guided_strategy.hpp"

#include <algorithm>
#include <bit>

#include "search/counters.hpp"

namespace starlane::search {
namespace {

/// A guide that lags more is repaired less often, but leaves a wider corridor. The two balance
/// at about the square root of a discount.
int lag_shift_for(int discount_divisor) {
  const auto bits = static_cast<int>(std::bit_width(static_cast<unsigned>(discount_divisor)));
  return std::clamp((bits / 2) - 1, 3, 7);
}

}  // namespace

GuidedStrategy::GuidedStrategy(Workspace& workspace, const Options& options, int discount_divisor)
    : workspace_(&workspace),
      guide_(*workspace.graph, options, lag_shift_for(discount_divisor)),
      corridor_(*workspace.graph),
      adder_(workspace.graph->node_count()),
      found_by_(workspace.graph->node_count()) {}

void GuidedStrategy::begin(NodeId origin, std::span<const NodeId> /*goals*/) {
  first_hop_ = HopId{workspace_->paths.hops().size()};
  guide_.start(origin);
  proven_since_ = searches_ + 1;
}

std::optional<Path> GuidedStrategy::find(NodeId goal) {
  if (!guide_.reach(goal)) return std::nullopt;
  const std::span nodes = corridor_.search(guide_, lay_good_path(goal));
  ++searches_;
  for (const NodeId node : nodes) {
    found_by_[node] = searches_;
    tell_of_last_hops_into(node);
  }
  return adder_.add(workspace_->paths, nodes, [&](NodeId node) { return corridor_.cost_to(node); });
}

void GuidedStrategy::lowered(NodeId tail, const Arc& arc) {
  proven_since_ = searches_;
  // The other way along the link, labels may also rise, as they lag.
  guide_.lowered(tail, arc.head, arc.cost());
  guide_.lowered(arc.head, tail, arc.cost());
}

void GuidedStrategy::undercut(const Link& link) {
  proven_since_ = searches_ + 1;
  for (const NodeId end : {link.a, link.b}) tell_of_last_hops_into(end);
  guide_.lowered(link.a, link.b, link.cost);
  guide_.lowered(link.b, link.a, link.cost);
}

void GuidedStrategy::end() { workspace_->pruner.visit(guide_.settled()); }

Counters GuidedStrategy::counters() const { return guide_.counters() + corridor_.counters(); }

/// The good path is the guide's, back to where it meets an earlier route. That has today's prices.
/// Returns how many of its first nodes are proven.
std::size_t GuidedStrategy::lay_good_path(NodeId goal) {
  const ArrivalCode code = workspace_->graph->code();
  const PathTree& paths = workspace_->paths;
  corridor_.start(goal);
  NodeId node = goal;
  HopId hop;
  while (!(hop = adder_.latest_hop(paths, node)).valid() || hop < first_hop_) {
    if (node == guide_.origin()) return 0;
    const Arrival last_step = guide_.label(node);
    node = code.from(last_step);
    corridor_.extend(node, code.cost(last_step) - code.cost(guide_.label(node)));
  }
  std::size_t proven = 1;
  for (; paths[hop].before.valid(); hop = paths[hop].before) {
    proven += is_proven(hop) ? 1 : 0;
    corridor_.extend(paths[paths[hop].before].node, Cost{paths[hop].price});
  }
  return proven;
}

/// Whether the path up to `hop` is still the best one. Then so are those up to the hops before it.
bool GuidedStrategy::is_proven(HopId hop) const {
  const NodeId node = workspace_->paths[hop].node;
  return found_by_[node] >= proven_since_ && adder_.latest_hop(workspace_->paths, node) == hop;
}

/// A discount is about to make them through arcs.
void GuidedStrategy::tell_of_last_hops_into(NodeId node) {
  const Graph& graph = *workspace_->graph;
  if (!graph.has_last_hop_arcs_into(node)) return;
  for (const Arc& back : graph.arcs(node)) guide_.lowered(back.head, node, back.cost());
}

}  // namespace starlane::search
