#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "campaign/runs/run.hpp"
#include "journey/advice.hpp"
#include "starlane/journey/planner.hpp"

namespace starlane::campaign {

/// The origin, any places to call at, and the destination. Each is a world or an empty hex.
using Calls = std::vector<Hex>;

struct Answer {
  Calls waypoints;
  journey::Journey journey;
  std::int64_t cost = 0;  ///< In the unit that was minimised.
};

/// Why a run's lanes do not join some waypoints.
struct NoLane {
  std::vector<Hex> off_the_lanes;  ///< The waypoints that are closed or empty, if that is why.
};

/// Why the courier networks do not join some waypoints.
struct NoCourier {
  struct Waypoint {
    Hex hex;
    std::optional<WorldId> nearest_station;
  };
  std::vector<Waypoint> off_the_network;
  std::vector<journey::Limit> limits_together;  ///< Lifting all of these works.
};

using Obstacle = std::variant<journey::Advice, NoLane, NoCourier>;

/// Plans journeys, for a ship or along a run's lanes or courier links. One serves one thread.
class Navigator {
 public:
  virtual ~Navigator() = default;

  virtual Answer plan(const Calls& waypoints) = 0;

  /// For waypoints that no route joins. It may take several searches.
  virtual Obstacle obstacle_to(const Calls& waypoints) = 0;

  /// A ship's navigator may serve one caller after another. Its searches stop, by throwing `Error`,
  /// when this `observer` wants to cancel. It must last until the next call; null is none.
  virtual void answer_to(Observer* /*observer*/) {}

  /// The memory that its preparation takes, where that is measured.
  virtual std::optional<std::size_t> prepared_bytes() const = 0;
};

/// A graph for any number of navigators to share. The campaign's database, if there is one, keeps
/// the preparation for next time.
std::shared_ptr<const journey::PreparedGraph> prepare_ship(const Campaign& campaign,
                                                           const Galaxy& galaxy,
                                                           const journey::Options& options,
                                                           Observer& observer);

/// The same, but nothing is kept.
std::shared_ptr<const journey::PreparedGraph> prepare_ship(const Galaxy& galaxy,
                                                           const journey::Options& options,
                                                           Observer& observer);

/// A navigator on a graph that was prepared before, for that galaxy and those options.
std::unique_ptr<Navigator> ship_navigator(std::shared_ptr<const journey::PreparedGraph> prepared,
                                          const Galaxy& galaxy, const journey::Options& options);

/// `run` and `observer` must outlive the navigator. The ship only prices the journeys.
std::unique_ptr<Navigator> lane_navigator(Run& run, journey::Options options, Observer& observer);

}  // namespace starlane::campaign
