#include "search/routing/shared_strategy.hpp"

#include <algorithm>

#include "search/counters.hpp"

namespace starlane::search {

SharedStrategy::SharedStrategy(Workspace& workspace, const Options& options)
    : workspace_(&workspace), search_(*workspace.graph, options) {}

void SharedStrategy::begin(NodeId origin, std::span<const NodeId> goals) {
  uses_history_ = goals.size() == 1;
  const bool wants_bound = uses_history_ || workspace_->preheater.has_earlier_run();
  search_.start(origin, wants_bound ? upper_bound(origin, goals) : infinite_cost);
}

std::optional<Path> SharedStrategy::find(NodeId goal) {
  if (!search_.reach(goal)) return std::nullopt;
  const Path path{search_.trace(goal, workspace_->paths), search_.cost(goal)};
  if (uses_history_) workspace_->preheater.record(path, workspace_->paths);
  return path;
}

void SharedStrategy::lowered(NodeId tail, const Arc& arc) {
  search_.lowered(tail, arc.head, arc.cost());
}

void SharedStrategy::undercut(const Link& link) { search_.undercut(link); }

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
