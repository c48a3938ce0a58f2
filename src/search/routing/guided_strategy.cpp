#include "search/routing/guided_strategy.hpp"

#include <algorithm>
#include <bit>

#include "search/counters.hpp"

namespace starlane::search {
namespace {

/// A guide that lags more is repaired less often, but leaves a wider corridor. The two
/// balance at about the square root of a discount.
int lag_shift_for(int discount_divisor) {
  const auto bits = static_cast<int>(std::bit_width(static_cast<unsigned>(discount_divisor)));
  return std::min((bits / 2) - 1, 7);
}

}  // namespace

GuidedStrategy::GuidedStrategy(Workspace& workspace, const Options& options, int discount_divisor)
    : workspace_(&workspace),
      guide_(*workspace.graph, options, lag_shift_for(discount_divisor)),
      corridor_(*workspace.graph),
      adder_(workspace.graph->node_count()) {}

void GuidedStrategy::begin(NodeId origin, std::span<const NodeId> /*goals*/) {
  first_hop_ = HopId{workspace_->paths.hops().size()};
  guide_.start(origin);
}

std::optional<Path> GuidedStrategy::find(NodeId goal) {
  if (!guide_.reach(goal)) return std::nullopt;
  lay_good_path(goal);
  const std::span nodes = corridor_.search(guide_);
  for (const NodeId node : nodes) tell_of_last_hops_into(node);
  return adder_.add(workspace_->paths, nodes, [&](NodeId node) { return corridor_.cost_to(node); });
}

void GuidedStrategy::lowered(NodeId tail, const Arc& arc) {
  // The other way along the link, labels may also rise, as they lag.
  guide_.lowered(tail, arc.head, arc.cost());
  guide_.lowered(arc.head, tail, arc.cost());
}

void GuidedStrategy::undercut(const Link& link) {
  for (const NodeId end : {link.a, link.b}) tell_of_last_hops_into(end);
  guide_.lowered(link.a, link.b, link.cost);
  guide_.lowered(link.b, link.a, link.cost);
}

void GuidedStrategy::end() { workspace_->pruner.visit(guide_.settled()); }

Counters GuidedStrategy::counters() const { return guide_.counters() + corridor_.counters(); }

/// The good path is the guide's, back to where it meets an earlier route. That has today's prices.
void GuidedStrategy::lay_good_path(NodeId goal) {
  const ArrivalCode code = workspace_->graph->code();
  const PathTree& paths = workspace_->paths;
  corridor_.start(goal);
  NodeId node = goal;
  HopId hop;
  while (!(hop = adder_.latest_hop(paths, node)).valid() || hop < first_hop_) {
    if (node == guide_.origin()) return;
    const Arrival last_step = guide_.label(node);
    node = code.from(last_step);
    corridor_.extend(node, code.cost(last_step) - code.cost(guide_.label(node)));
  }
  for (; paths[hop].before.valid(); hop = paths[hop].before) {
    corridor_.extend(paths[paths[hop].before].node, Cost{paths[hop].price});
  }
}

/// A discount is about to make them through arcs.
void GuidedStrategy::tell_of_last_hops_into(NodeId node) {
  const Graph& graph = *workspace_->graph;
  if (!graph.has_last_hop_arcs_into(node)) return;
  for (const Arc& back : graph.arcs(node)) guide_.lowered(back.head, node, back.cost());
}

}  // namespace starlane::search
