#include "search/flood/shared_search.hpp"

#include <algorithm>
#include <cassert>
#include <ranges>
#include <utility>

#include "search/counters.hpp"

namespace starlane::search {
namespace {

/// The tree also serves the goals to come, so it grows this many times as fast as a perimeter.
constexpr int pace = 8;

/// The width of a bucket, in cheapest links. A perimeter is small, and needs no close order.
constexpr int tree_bucket_links = 4;
constexpr int perimeter_bucket_links = 16;

}  // namespace

SharedSearch::SharedSearch(const Graph& graph, const Options& options, std::int64_t patience)
    : graph_(&graph),
      code_(graph.code()),
      tree_(graph, Flood::Arcs::through, graph.least_floor() * tree_bucket_links),
      perimeter_(graph, Flood::Arcs::through, graph.least_floor() * perimeter_bucket_links),
      use_cheapest_link_(options.heuristics.min_edge),
      patience_(patience),
      hops_(graph.node_count()),
      untraced_(graph.node_count()) {}

void SharedSearch::start(NodeId origin, Cost bound) {
  origin_ = origin;
  bound_ = bound;
  tree_.start(origin, bound);
  traced_ = false;
}

[[gnu::flatten]] bool SharedSearch::reach(NodeId goal) {
  assert(origin_.valid() && "start comes first");
  if (tree_.is_overgrown()) start(origin_, bound_);
  const Cost last_stretch = use_cheapest_link_ ? graph_->cheapest(goal) : Cost{0};
  if (!grow_toward(goal, last_stretch, patience_)) reach_by_perimeter(goal, last_stretch);
  return tree_.cost(goal) < code_.horizon();
}

[[gnu::flatten]] HopId SharedSearch::trace(NodeId goal, PathTree& paths) {
  assert(tree_.cost(goal) < code_.horizon() && "the goal was reached");
  // A node is pinned while `paths` holds its path. If one was rerouted, that is out of date.
  if (!traced_ || tree_.rerouted()) {
    tree_.unpin_all();
    tree_.pin(origin_);
    hops_[origin_] = paths.add_origin(origin_);
    traced_ = true;
  }
  const ArrivalCode code = code_;
  Arrival* const first = untraced_.data();
  Arrival* last = first;
  NodeId known = goal;
  for (; !tree_.is_pinned(known); known = code.from(*last++)) {
    assert(last < first + untraced_.size() && "labels form a tree");
    *last = tree_.label(known);
    paths.prefetch(known);
    __builtin_prefetch(&hops_[known]);
  }
  HopId hop = hops_[known];
  for (Cost so_far = tree_.cost(known); last != first;) {
    const NodeId node = code.node(*--last);
    const Cost cost = code.cost(*last);
    hop = hops_[node] = paths.extend(hop, node, cost - std::exchange(so_far, cost));
    tree_.pin(node);
  }
  return hop;
}

void SharedSearch::undercut(const Link& link) {
  for (const auto& [tail, head] : {std::pair(link.a, link.b), std::pair(link.b, link.a)}) {
    // The discount will make them through arcs.
    if (graph_->has_last_hop_arcs_into(head)) follow_last_hops_into(head);
    lowered(tail, head, link.cost);
  }
  // The paths may hold the link at its old price.
  traced_ = traced_ && !(tree_.is_pinned(link.a) && tree_.is_pinned(link.b));
}

Counters SharedSearch::counters() const {
  Counters perimeters = perimeter_.counters();
  perimeters.searches = 0;
  return tree_.counters() + perimeters;
}

/// Returns false if the budget of nodes did not suffice.
bool SharedSearch::grow_toward(NodeId goal, Cost last_stretch, std::int64_t budget) {
  const bool has_last_hops = graph_->has_last_hop_arcs_into(goal);
  const std::int64_t enough = tree_.counters().settled + budget;
  do {
    if (has_last_hops) follow_last_hops_into(goal);
    if (!tree_.grow(tree_.cost(goal) - last_stretch)) return true;
  } while (tree_.counters().settled < enough);
  return false;
}

/// The tree follows only through arcs, so this relaxes the arcs into the goal from its side.
void SharedSearch::follow_last_hops_into(NodeId goal) {
  // These all come from the goal, so the least of them is that of the earliest neighbour.
  Arrival best = code_.pack(code_.horizon(), goal, goal);
  for (const Arrival back : graph_->packed_arcs(goal)) {
    best = std::min(best, code_.follow(tree_.label(code_.node(back)), back));
  }
  tree_.offer(code_.pack(code_.cost(best), code_.node(best), goal));
}

[[gnu::noinline]] void SharedSearch::reach_by_perimeter(NodeId goal, Cost last_stretch) {
  perimeter_.start(goal);
  for (std::int64_t budget = patience_ / 2;; budget += (budget / 2) + 1) {
    perimeter_.grow_by((budget / pace) + 1);
    last_stretch = std::max(last_stretch, perimeter_.least_open());
    cross_perimeter(tree_.cost(goal));
    if (grow_toward(goal, last_stretch, budget)) break;
  }
  cross_perimeter(code_.horizon());
}

/// Extends the tree to the goal along every best way through the perimeter, as the tie rule needs
/// them all. Does nothing unless they cost less than `if_below`.
void SharedSearch::cross_perimeter(Cost if_below) {
  const auto whole_way = [&, code = code_](Arrival arrival) {
    return tree_.cost(code.node(arrival)) + code.cost(arrival);
  };
  const Cost best = std::ranges::min(perimeter_.arrivals() | std::views::transform(whole_way));
  if (best >= if_below) return;
  for (const Arrival arrival : perimeter_.arrivals()) {
    if (whole_way(arrival) == best) pending_.push_back(code_.node(arrival));
  }
  while (!pending_.empty()) {
    const NodeId tail = pending_.back();
    pending_.pop_back();
    for (const Arrival arc : graph_->packed_arcs(tail)) {
      const NodeId head = code_.node(arc);
      if (code_.cost(arc) + perimeter_.cost(head) > perimeter_.cost(tail)) continue;
      const Cost before = tree_.cost(head);
      tree_.offer(code_.follow(tree_.label(tail), arc));
      if (tree_.cost(head) < before) pending_.push_back(head);
    }
  }
}

}  // namespace starlane::search
