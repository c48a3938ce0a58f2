#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "campaign/journeys/ship.hpp"
#include "report/document/json.hpp"
#include "server/call.hpp"
#include "server/state/prepared_ship.hpp"

namespace starlane::server {

/// The ship and the limits that a request asks for.
class ShipOrder {
 public:
  /// A search's `weight` and `budget` are read only if `with_search`.
  ShipOrder(Query& query, const campaign::Campaign& campaign, bool with_search);

  bool anomalies() const { return anomalies_; }

  /// Throws `Error` for a value that is out of range, or a name that the galaxy lacks.
  journey::Options options_in(const campaign::TravelGalaxy& travel,
                              campaign::Observer& observer) const;

  /// The same ship, prepared; the run's cache keeps it.
  std::shared_ptr<PreparedShip> ship_in(const OpenRun& run, journey::Objective objective,
                                        Notes& notes) const;

 private:
  const campaign::Campaign& campaign_;
  std::vector<std::pair<std::string_view, std::string>> assignments_;  ///< By parameter.
  campaign::Avoidance avoid_;
  bool anomalies_ = false;
  std::string key_;  ///< Equal only for equal orders.
};

/// Whether a request can change the setting `key`, or a limit of the server stands in its place.
bool has_parameter(std::string_view key);

/// What a request gives for the setting `key`: "`tank`" for "ship.tank".
std::string parameter_for(std::string_view key);

/// The names under `from`, `via` and `to`, in the order of travel.
std::vector<std::string> read_waypoints(Query& query);

/// The value that each parameter has unless it is given.
report::JsonObject ship_defaults(const settings::Document& settings);

}  // namespace starlane::server
