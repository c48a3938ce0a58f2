#include "search/shared_search.hpp"

#include "search/heuristics.hpp"

namespace starlane::search {
namespace {

/// Nodes to settle for a goal before it gets a perimeter, and in the first round after that.
constexpr int patience = 64;
constexpr int first_round = 24;

/// The tree also serves the goals to come, so it grows this many times as fast as a perimeter.
constexpr int pace = 3;

}  // namespace

SharedSearch::SharedSearch(const Graph& graph, AStar<BucketQueue>& tree, const Options& options)
    : graph_(&graph),
      tree_(&tree),
      perimeter_(graph.node_count(), queue_for(graph, options.queue)),
      view_(graph),
      use_cheapest_link_(options.heuristics.min_edge) {}

void SharedSearch::start(NodeId origin, Cost bound) {
  bound_ = bound;
  tree_->start(origin);
}

void SharedSearch::reach(NodeId goal) {
  if (graph_->is_dead_end_head(goal)) enter_dead_end(goal);
  const Query query{.goal = goal,
                    .bound = bound_,
                    .ties = Ties::earliest,
                    .last_step = use_cheapest_link_ ? graph_->cheapest(goal) : Cost{0},
                    .budget = patience};
  if (tree_->is_over(query)) return;
  view_.aim_at(goal);
  if (tree_->run(view_, NoHeuristic{}, query) == Outcome::out_of_budget) reach_by_perimeter(query);
}

void SharedSearch::lowered(LinkId link) {
  const Link& ends = graph_->links()[link];
  const bool leads_to_b = tree_->label(ends.b).link == link;
  offer(leads_to_b ? ends.a : ends.b, leads_to_b ? ends.b : ends.a, ends.cost, link);
}

/// The goal's neighbours that are settled already did not look down the dead end.
void SharedSearch::enter_dead_end(NodeId goal) {
  const Arc best = std::ranges::min(graph_->arcs(goal), {}, [&](const Arc& back) {
    return std::pair(tree_->label(back.head).cost + back.cost(), back.head);
  });
  if (tree_->label(best.head).cost < infinite_cost) offer(best.head, goal, best.cost(), best.link);
}

void SharedSearch::reach_by_perimeter(Query query) {
  perimeter_.start(query.goal);
  for (query.budget = first_round;; query.budget += query.budget / 2) {
    perimeter_.run(ThroughView{graph_}, NoHeuristic{}, {.budget = query.budget / pace});
    query.last_step = std::max(query.last_step, perimeter_.least_key());
    cross_perimeter(tree_->label(query.goal).cost);
    if (tree_->run(view_, NoHeuristic{}, query) != Outcome::out_of_budget) break;
  }
  cross_perimeter(infinite_cost);
}

/// Carries the tree to the goal along every best way through the perimeter, for the tie rule.
void SharedSearch::cross_perimeter(Cost if_below) {
  const auto whole_way = [&](NodeId node) {
    return tree_->label(node).cost + perimeter_.label(node).cost;
  };
  Cost best = if_below - Cost{1};
  to_cross_.clear();
  for (const NodeId node : perimeter_.reached()) {
    if (whole_way(node) > best) continue;
    if (whole_way(node) < best) to_cross_.clear();
    best = whole_way(node);
    to_cross_.push_back(node);
  }
  while (!to_cross_.empty()) {
    const NodeId tail = to_cross_.back();
    to_cross_.pop_back();
    for (const Arc& arc : graph_->arcs(tail)) {
      if (arc.cost() + perimeter_.label(arc.head).cost > perimeter_.label(tail).cost) continue;
      const Cost before = tree_->label(arc.head).cost;
      offer(tail, arc.head, arc.cost(), arc.link);
      if (tree_->label(arc.head).cost < before) to_cross_.push_back(arc.head);
    }
  }
}

void SharedSearch::offer(NodeId tail, NodeId head, Cost cost, LinkId link) {
  tree_->relax(head, {tree_->label(tail).cost + cost, tail, link}, NoHeuristic{}, bound_);
}

}  // namespace starlane::search
