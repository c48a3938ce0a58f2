#pragma once

#include <cstdint>
#include <vector>

#include "campaign/queries/causes.hpp"
#include "campaign/queries/handovers.hpp"
#include "campaign/records.hpp"
#include "campaign/runs/access.hpp"
#include "campaign/traffic/changes.hpp"

namespace starlane::campaign {

/// What became of a pair whose trade changed.
enum class Fate {
  closed,   ///< It stopped because one of its worlds is closed or gone.
  stopped,  ///< It stopped although both are open.
  started,
  changed,
};

/// The differences between two runs. Worlds, links and pairs each go from the greatest loss to the
/// greatest gain.
struct Changes {
  Change<RunInfo> runs;
  Comparison comparison;
  Causes causes;
  std::vector<Handover> handovers;
  std::vector<WorldId> worlds;  ///< Those whose trade differs.
  TrafficChanges traffic;       ///< Empty until it is given what `compare_traffic` finds.

  const std::vector<FlowChange>& links() const { return comparison.links; }
  const std::vector<FlowChange>& pairs() const { return comparison.pairs; }

  /// In credits; for a world, of own and through trade together.
  std::int64_t gain(WorldId world) const;
  static std::int64_t gain(const FlowChange& flow) { return flow.after - flow.before; }

  Fate fate(const FlowChange& pair) const;
  std::vector<FlowChange> pairs_with(Fate wanted) const;
};

Changes compare_runs(const Campaign& campaign, RunId before, RunId after, Observer& observer);
Changes compare_runs(const Campaign& campaign, Run& earlier, Run& later, Pairs pairs,
                     Observer& observer);

}  // namespace starlane::campaign
