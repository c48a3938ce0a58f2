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
  const BackSearch* search;
  Heuristic heuristic;
  Cost bound;

  void for_each_arc(NodeId node, auto&& visit) const {
    const Cost left = bound - search->cost_from_goal(node);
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
      back_(*workspace.graph, QueueKind::buckets),
      adder_(workspace.graph->node_count()) {}

void GuidedStrategy::begin(NodeId origin, std::span<const NodeId> /*goals*/) {
  back_.begin(origin);
  guide_.start(origin);
}

std::optional<Path> GuidedStrategy::find(NodeId goal) {
  search_back_from(goal);
  const std::span nodes = back_.trace();
  back_.remember();
  for (const NodeId node : nodes) tell_of_last_hops_into(node);
  return adder_.add(workspace_->paths, nodes, [&](NodeId node) { return back_.cost_to(node); });
}

void GuidedStrategy::lowered(NodeId tail, const Arc& arc) {
  back_.lowered(arc.head, arc.cost());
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
  Cost bound = infinite_cost;
  for (std::int64_t budget = first_search_budget;; budget += budget / 2) {
    bound = std::min(bound, guide_.grow_toward(goal, guide_pace * budget));
    auto estimate = guide_.lower_bounds();
    const Corridor<decltype(estimate)> corridor{workspace_->graph, &back_, estimate, bound};
    const Outcome outcome = back_.run(corridor, estimate, bound, budget);
    assert(outcome != Outcome::no_path && "the goal is connected, and no bound is too low");
    if (outcome != Outcome::out_of_budget) return;
  }
}

/// A discount is about to make them through arcs.
void GuidedStrategy::tell_of_last_hops_into(NodeId node) {
  const Graph& graph = *workspace_->graph;
  if (!graph.has_last_hop_arcs_into(node)) return;
  for (const Arc& back : graph.arcs(node)) guide_.lowered(back.head, node, back.cost());
}

}  // namespace starlane::search
