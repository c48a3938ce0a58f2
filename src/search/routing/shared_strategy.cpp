#include "search/routing/shared_strategy.hpp"

#include <algorithm>

#include "search/counters.hpp"

namespace starlane::search {

SharedStrategy::SharedStrategy(Workspace& workspace, const Options& options)
    : workspace_(&workspace), mode_(options.mode), search_(*workspace.graph, options) {}

void SharedStrategy::begin(NodeId origin, std::span<const NodeId> goals) {
  // Finding a bound for every goal costs more than it saves, so it is done only on request.
  const bool wants_bound = mode_ == Mode::shared || workspace_->preheater.has_earlier_run();
  search_.start(origin, wants_bound ? upper_bound(origin, goals) : infinite_cost);
}

std::optional<Path> SharedStrategy::find(NodeId goal) {
  if (!search_.reach(goal)) return std::nullopt;
  return Path{search_.trace(goal, workspace_->paths), search_.cost(goal)};
}

void SharedStrategy::lowered(NodeId tail, const Arc& arc) {
  search_.lowered(tail, arc.head, arc.cost());
}

void SharedStrategy::end() { workspace_->pruner.visit(search_.settled()); }

Counters SharedStrategy::counters() const {
  return search_.counters() + Counters{.bounded = bounded_};
}

/// The greatest of the goals' bounds.
Cost SharedStrategy::upper_bound(NodeId origin, std::span<const NodeId> goals) {
  Preheater& preheater = workspace_->preheater;
  preheater.start(origin);
  Cost bound{0};
  for (const NodeId goal : goals) {
    bound = std::max(bound, preheater.upper_bound(goal));
    if (bound == infinite_cost) return bound;
  }
  ++bounded_;
  return bound;
}

}  // namespace starlane::search
