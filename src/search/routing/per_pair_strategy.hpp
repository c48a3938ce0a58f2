#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "search/a_star.hpp"
#include "search/heuristics/heuristics.hpp"
#include "search/heuristics/landmarks.hpp"
#include "search/pruning/goal_view.hpp"
#include "search/queues/bucket_queue.hpp"
#include "search/routing/back_search.hpp"
#include "search/routing/path_adder.hpp"
#include "search/routing/strategy.hpp"

namespace starlane::search {

/// One A* search for each goal, with all the heuristics and bounds. Where an origin has several
/// goals and pre-heating is on, they are `BackSearch`es. It never fails.
class PerPairStrategy final : public Strategy {
 public:
  /// `workspace` and `embedding` must outlive this. If there are any `landmarks`, it must hear of
  /// every link that gets cheaper, to keep them in repair.
  PerPairStrategy(Workspace& workspace, const Embedding& embedding, Landmarks landmarks,
                  const Options& options);

  void begin(NodeId origin, std::span<const NodeId> goals) override;
  std::optional<Path> find(NodeId goal) override;
  void lowered(NodeId tail, const Arc& arc) override;
  void undercut(const Link& link) override;
  void end() override;

  Counters counters() const;

 private:
  auto estimate_toward(NodeId end) const;
  Path search_toward(NodeId goal);
  Path search_back_from(NodeId goal);
  void prune();
  Cost upper_bound(NodeId goal);

  Workspace* workspace_;
  const Embedding* embedding_;
  Options options_;
  AStar<BucketQueue> search_;
  BackSearch back_;
  GoalView view_;
  Landmarks landmarks_;
  std::vector<Link> unrepaired_;

  NodeId origin_;
  bool goes_back_ = false;
  std::span<const NodeId> unpruned_;  ///< What the last search reached, until the pruner is told.
  PathAdder adder_;
  std::vector<NodeId> nodes_;
  std::int64_t bounded_ = 0;
};

}  // namespace starlane::search
