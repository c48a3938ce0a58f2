#pragma once

#include <optional>
#include <vector>

#include "campaign/observer.hpp"
#include "campaign/timeline/forecast.hpp"
#include "journey/advice.hpp"
#include "starlane/journey/journey.hpp"
#include "trading/rules/carriage.hpp"
#include "traffic/figures/risk.hpp"
#include "traffic/passage.hpp"

namespace starlane::campaign {

/// What travellers without a ship ask for.
struct PassageWanted {
  std::vector<WorldId> waypoints;
  traffic::Carriers carriers = traffic::Carriers::any_ship;
  journey::Limits limits;
};

/// The quickest passage, with its dates and its price.
struct PassagePlan {
  traffic::Passage passage;
  /// Its stops, their parsecs, and the jumps. Leg `n` of the passage leaves stop `n`.
  journey::Journey journey;
  std::vector<Stay> stays;            ///< By stop, if each wait is the mean.
  std::vector<int> dangers;           ///< By stop.
  std::vector<trading::Fares> fares;  ///< By leg.
  trading::Fares whole_fare;          ///< Without the mail.
  traffic::Milliseconds waiting;
  traffic::Risk risk;
  std::vector<Setback> setbacks;
};

/// None if no chain of sailings joins the waypoints.
std::optional<PassagePlan> plan_passage(const traffic::Shipping& shipping,
                                        const trading::Carriage& carriage,
                                        const PassageWanted& wanted, const Schedule& schedule,
                                        Observer& observer);

/// Why there is no passage, and what would give one.
struct NoPassage {
  /// A waypoint from which no such ship sails.
  struct Unserved {
    WorldId world;
    bool is_closed = false;
    int strays = 0;  ///< Calls a year. They keep to no link, so no passage counts on them.
    std::optional<WorldId> nearest_served;
  };

  std::vector<Unserved> unserved;
  bool any_ship_helps = false;
  std::vector<journey::Limit> limits_in_the_way;  ///< Lifting all of these helps.
  /// Neither helps alone, but both together do. The two above are then set.
  bool needs_both = false;
};

NoPassage why_no_passage(const traffic::Shipping& shipping, const PassageWanted& wanted,
                         Observer& observer);

}  // namespace starlane::campaign
