#include "search/routing/per_pair_strategy.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "search/counters.hpp"

namespace starlane::search {

PerPairStrategy::PerPairStrategy(Workspace& workspace, const Embedding& embedding,
                                 Landmarks landmarks, const Options& options)
    : workspace_(&workspace),
      embedding_(&embedding),
      options_(options),
      search_(workspace.graph->node_count(), queue_for(*workspace.graph, options.queue)),
      back_(*workspace.graph, options.queue),
      view_(*workspace.graph),
      landmarks_(std::move(landmarks)),
      adder_(workspace.graph->node_count()) {}

void PerPairStrategy::begin(NodeId origin, std::span<const NodeId> goals) {
  origin_ = origin;
  goes_back_ = options_.bounds.preheat && options_.bounds.known_routes && goals.size() > 1;
  if (goes_back_) back_.begin(origin);
  workspace_->preheater.start(origin);
}

auto PerPairStrategy::estimate_toward(NodeId end) const {
  return max_of(only_if(options_.heuristics.parsecs, StraightLine(*embedding_, end)),
                only_if(options_.heuristics.min_edge, CheapestLink{workspace_->graph, end}),
                only_if(landmarks_.count() > 0, landmarks_.toward(end)));
}

std::optional<Path> PerPairStrategy::find(NodeId goal) {
  prune();
  landmarks_.repair(unrepaired_);
  unrepaired_.clear();
  const Path path = goes_back_ ? search_back_from(goal) : search_toward(goal);
  assert(estimate_toward(goal)(origin_) <= path.cost && "no heuristic overestimates");
  workspace_->preheater.record(path, workspace_->paths);
  return path;
}

Path PerPairStrategy::search_toward(NodeId goal) {
  view_.aim_at(goal);
  search_.start(origin_);
  [[maybe_unused]] const Outcome outcome =
      search_.run(view_, estimate_toward(goal),
                  {.goal = goal, .bound = upper_bound(goal), .ties = Ties::earliest});
  assert(outcome == Outcome::found && "the goal is connected, and no bound is too low");
  unpruned_ = search_.reached();

  search_.trace(goal, nodes_);
  const Path path =
      adder_.add(workspace_->paths, nodes_, [&](NodeId node) { return search_.label(node).cost; });
  workspace_->preheater.add_first_leg(goal, path.cost);
  return path;
}

Path PerPairStrategy::search_back_from(NodeId goal) {
  view_.aim_at(origin_);
  back_.start(goal);
  // A search that soon meets a known route is over before a look-up in the history would be.
  const Cost bound = back_.knows_routes() ? infinite_cost : upper_bound(goal);
  [[maybe_unused]] const Outcome outcome = back_.run(view_, estimate_toward(origin_), bound);
  assert(outcome == Outcome::found && "the goal is connected, and no bound is too low");
  unpruned_ = back_.reached();

  const std::span nodes = back_.trace();
  back_.remember();
  return adder_.add(workspace_->paths, nodes, [&](NodeId node) { return back_.cost_to(node); });
}

void PerPairStrategy::lowered(NodeId tail, const Arc& arc) {
  if (goes_back_) back_.lowered(arc.head, arc.cost());
  if (landmarks_.count() == 0) return;  // Spares a cache miss on the link.
  unrepaired_.push_back({tail, arc.head, arc.cost(), workspace_->graph->links()[arc.link].floor});
}

void PerPairStrategy::undercut(const Link& link) {
  if (goes_back_) back_.begin(origin_);  // Any known route may have a better way now.
  if (landmarks_.count() > 0) unrepaired_.push_back(link);
}

void PerPairStrategy::end() { prune(); }

Counters PerPairStrategy::counters() const {
  return search_.counters() + back_.counters() + Counters{.bounded = bounded_};
}

/// Not done right after a search, as the discounts that follow it would lift the new marks.
void PerPairStrategy::prune() { workspace_->pruner.visit(std::exchange(unpruned_, {})); }

Cost PerPairStrategy::upper_bound(NodeId goal) {
  Cost bound = workspace_->preheater.upper_bound(goal);
  if (options_.bounds.landmarks) bound = std::min(bound, landmarks_.upper_bound(origin_, goal));
  bounded_ += bound < infinite_cost ? 1 : 0;
  return bound;
}

}  // namespace starlane::search
