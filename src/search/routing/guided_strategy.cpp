#include "search/routing/guided_strategy.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>

#include "search/counters.hpp"

namespace starlane::search {
namespace {

/// The guide also serves the goals to come, so it settles this many nodes for one of a search.
constexpr std::int64_t guide_pace = 3;
constexpr std::int64_t first_search_budget = 64;

/// A guide that lags more is repaired less often, but leaves the searches more to do. The two
/// balance at about the square root of a discount.
int lag_shift_for(int discount_divisor) {
  return std::min(static_cast<int>(std::bit_width(static_cast<unsigned>(discount_divisor))) / 2, 7);
}

/// The arcs that a path within the bound may use. They are few, and A* would take far longer to
/// turn down the others.
template <class Heuristic>
struct Corridor {
  const Graph* graph;
  const AStar<BucketQueue>* search;
  Heuristic heuristic;
  Cost bound;

  void for_each_arc(NodeId node, auto&& visit) const {
    const Cost left = bound - search->label(node).cost;
    for (const Arc& arc : graph->arcs(node)) {
      if (arc.cost() + heuristic(arc.head) > left) continue;
      __builtin_prefetch(graph->arcs(arc.head).data());
      visit(arc.head, arc.cost(), arc.link);
    }
  }
};

}  // namespace

GuidedStrategy::GuidedStrategy(Workspace& workspace, int discount_divisor)
    : workspace_(&workspace),
      guide_(*workspace.graph, lag_shift_for(discount_divisor)),
      back_(workspace.graph->node_count(), queue_for(*workspace.graph)),
      adder_(workspace.graph->node_count()),
      earliest_(workspace.graph->node_count()) {}

void GuidedStrategy::begin(NodeId origin, std::span<const NodeId> /*goals*/) {
  origin_ = origin;
  guide_.start(origin);
}

std::optional<Path> GuidedStrategy::find(NodeId goal) {
  search_back_from(goal);
  trace_earliest(goal);
  for (const NodeId node : nodes_) tell_of_last_hops_into(node);
  const Cost whole = back_.label(origin_).cost;
  return adder_.add(workspace_->paths, nodes_,
                    [&](NodeId node) { return whole - back_.label(node).cost; });
}

void GuidedStrategy::lowered(NodeId tail, const Arc& arc) {
  // The other way along the link, labels may also rise, as they lag.
  guide_.lowered(tail, arc.head, arc.cost());
  guide_.lowered(arc.head, tail, arc.cost());
}

void GuidedStrategy::end() { workspace_->pruner.visit(guide_.settled()); }

Counters GuidedStrategy::counters() const { return guide_.counters() + back_.counters(); }

/// The two take turns, so that a goal behind dear links does not make the guide flood the map.
/// A key from an earlier turn is still a lower bound.
void GuidedStrategy::search_back_from(NodeId goal) {
  back_.start(goal);
  Query query{.goal = origin_, .ties = Ties::earliest, .budget = first_search_budget};
  for (;; query.budget += query.budget / 2) {
    query.bound = std::min(query.bound, guide_.grow_toward(goal, guide_pace * query.budget));
    auto estimate = guide_.lower_bounds();
    const Corridor<decltype(estimate)> corridor{workspace_->graph, &back_, estimate, query.bound};
    const Outcome outcome = back_.run(corridor, estimate, query);
    assert(outcome != Outcome::no_path && "the goal is connected, and no bound is too low");
    if (outcome != Outcome::out_of_budget) return;
  }
}

/// The search ran backwards, so its own parents follow the tie rule from the wrong end.
void GuidedStrategy::trace_earliest(NodeId goal) {
  tied_.assign(1, origin_);
  for (std::size_t next = 0; next < tied_.size(); ++next) {
    const NodeId tail = tied_[next];
    const Cost to_go = back_.label(tail).cost;
    for (const Arc& arc : workspace_->graph->arcs(tail)) {
      if (arc.cost() + back_.label(arc.head).cost != to_go) continue;
      NodeId& before = earliest_[arc.head];
      if (!before.valid()) tied_.push_back(arc.head);
      before = std::min(before, tail);
    }
  }
  nodes_.clear();
  for (NodeId node = goal; node.valid(); node = earliest_[node]) nodes_.push_back(node);
  std::ranges::reverse(nodes_);
  assert(nodes_.front() == origin_);
  for (const NodeId node : tied_) earliest_[node] = {};
}

/// A discount is about to make them through arcs.
void GuidedStrategy::tell_of_last_hops_into(NodeId node) {
  const Graph& graph = *workspace_->graph;
  if (!graph.has_last_hop_arcs_into(node)) return;
  for (const Arc& back : graph.arcs(node)) guide_.lowered(back.head, node, back.cost());
}

}  // namespace starlane::search
