#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "cli/context.hpp"
#include "starlane/journey/planner.hpp"
#include "store/reading/stored_run.hpp"

namespace starlane::cli {

struct Answer {
  journey::Journey journey;
  std::int64_t cost = 0;  ///< In the unit that was minimised.
};

/// Answers journeys, whether for a ship or along a run's lanes.
struct Navigator {
  std::function<Answer(const journey::Waypoints&)> plan;
  std::size_t prepared_bytes = 0;
};

/// Preparations are cached in the context's database, if there is one. `galaxy` must outlive this.
Navigator ship_navigator(const Galaxy& galaxy, const journey::Options& options,
                         const Context& context);

/// `run` must outlive this. The ship only prices the journeys.
Navigator lane_navigator(store::StoredRun& run, journey::Options options);

}  // namespace starlane::cli
