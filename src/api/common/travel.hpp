#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "api/common/input.hpp"
#include "api/context.hpp"
#include "api/state/prepared_ship.hpp"
#include "campaign/journeys/ship.hpp"
#include "campaign/trading/house_rules.hpp"

namespace starlane::api {

/// Where a ship may go. The ship itself, and most of its limits, are settings.
struct TravelRequest {
  campaign::Avoidance avoid;                                    ///< Still without the vicinities.
  std::vector<std::pair<std::string, std::string>> avoid_near;  ///< A place, and parsecs.
  Input input;                                                  ///< In place of a run.
};

/// The ship by its name, and its drive and fuel.
void declare_vessel(Parameters& parameters);
/// The settings of the ship, and of the limits on its stops.
void declare_ship(Parameters& parameters);
/// Those of its limits that also hold for passengers.
void declare_limits(Parameters& parameters);
/// The places to avoid.
void declare_avoidance(Parameters& parameters, TravelRequest& request);
/// The settings that trade a search's exactness for speed.
void declare_search(Parameters& parameters);
/// The ship, the places to avoid and, for a command, the sector files.
void declare_travel(Parameters& parameters, TravelRequest& request);

/// The galaxy that a request's ship travels in: that of the run, or of a command's files.
class Travel {
 public:
  /// Anomalies are worlds if the settings say so, unless it is `without_anomalies`. The request
  /// and the context must outlive it.
  Travel(const TravelRequest& request, Context& context, bool without_anomalies = false);

  /// Null if the galaxy came from files.
  const SharedRun& run() const { return run_; }
  const campaign::Run* stored() const { return run_ ? &run_->stored() : nullptr; }
  const campaign::TravelGalaxy& space() const { return geography_->space; }
  const Galaxy& galaxy() const { return space().galaxy(); }
  const WorldNames& names() const { return geography_->names; }

  /// The request's settings with the campaign's house rules, and any named ship's figures.
  const campaign::Outfit& outfit() const;
  bool names_a_ship() const;
  /// That campaign if a ship is named. Otherwise no house rule bears on a journey.
  const campaign::Campaign& campaign() const {
    return names_a_ship() ? outfit().campaign : context_.campaign();
  }

  /// The ship and its limits, with all names resolved.
  journey::Options options() const { return options_noted_to(context_.observer); }
  /// The same, prepared for journeys that make `objective` least.
  std::shared_ptr<PreparedShip> ship(journey::Objective objective) const;

 private:
  journey::Options options_noted_to(campaign::Observer& observer) const;
  std::string ship_key(journey::Objective objective) const;

  const TravelRequest& request_;
  Context& context_;
  SharedRun run_;
  std::optional<Galaxy> loaded_;
  std::optional<Geography> of_loaded_;
  const Geography* geography_ = nullptr;
  mutable std::optional<campaign::Outfit> outfit_;  ///< Read when it is first wanted.
};

}  // namespace starlane::api
