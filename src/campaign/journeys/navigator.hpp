#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "journey/advice.hpp"
#include "starlane/journey/planner.hpp"
#include "store/reading/stored_run.hpp"

namespace starlane::campaign {

struct Answer {
  journey::Waypoints waypoints;
  journey::Journey journey;
  std::int64_t cost = 0;  ///< In the unit that was minimised.
};

/// Why a run's lanes do not join some waypoints.
struct NoLane {
  std::vector<WorldId> closed;  ///< The waypoints that are closed, if that is why.
};

using Obstacle = std::variant<journey::Advice, NoLane>;

/// Plans journeys, for a ship or along a run's lanes. One serves one thread.
class Navigator {
 public:
  virtual ~Navigator() = default;

  virtual Answer plan(const journey::Waypoints& waypoints) = 0;

  /// For waypoints that no route joins. It may take several searches.
  virtual Obstacle obstacle_to(const journey::Waypoints& waypoints) = 0;

  /// The memory that its preparation takes, where that is measured.
  virtual std::optional<std::size_t> prepared_bytes() const = 0;
};

/// Preparations are cached in the campaign's database, if there is one. `galaxy` must outlive the
/// navigator.
std::unique_ptr<Navigator> ship_navigator(const Campaign& campaign, const Galaxy& galaxy,
                                          const journey::Options& options, Observer& observer);

/// `run` must outlive the navigator. The ship only prices the journeys.
std::unique_ptr<Navigator> lane_navigator(store::StoredRun& run, journey::Options options,
                                          Observer& observer);

}  // namespace starlane::campaign
