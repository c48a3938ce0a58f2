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
      view_(*workspace.graph),
      landmarks_(std::move(landmarks)),
      adder_(workspace.graph->node_count()) {}

void PerPairStrategy::begin(NodeId origin, std::span<const NodeId> /*goals*/) {
  origin_ = origin;
  workspace_->preheater.start(origin);
}

std::optional<Path> PerPairStrategy::find(NodeId goal) {
  prune();
  landmarks_.repair(unrepaired_);
  unrepaired_.clear();
  const auto estimate =
      max_of(only_if(options_.heuristics.parsecs, StraightLine(*embedding_, goal)),
             only_if(options_.heuristics.min_edge, CheapestLink{workspace_->graph, goal}),
             only_if(landmarks_.count() > 0, landmarks_.toward(goal)));
  view_.aim_at(goal);
  search_.start(origin_);
  [[maybe_unused]] const Outcome outcome = search_.run(
      view_, estimate, {.goal = goal, .bound = upper_bound(goal), .ties = Ties::earliest});
  assert(outcome == Outcome::found && "the goal is connected, and no bound is too low");
  unpruned_ = search_.reached();

  search_.trace(goal, nodes_);
  const Path path =
      adder_.add(workspace_->paths, nodes_, [&](NodeId node) { return search_.label(node).cost; });
  assert(estimate(origin_) <= path.cost && "no heuristic overestimates");
  workspace_->preheater.add_first_leg(goal, path.cost);
  workspace_->preheater.record(path, workspace_->paths);
  return path;
}

void PerPairStrategy::lowered(NodeId tail, const Arc& arc) {
  if (landmarks_.count() == 0) return;
  unrepaired_.push_back({tail, arc.head, arc.cost(), workspace_->graph->links()[arc.link].floor});
}

void PerPairStrategy::end() { prune(); }

Counters PerPairStrategy::counters() const {
  return search_.counters() + Counters{.bounded = bounded_};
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
