#pragma once

#include <optional>

#include "campaign/journeys/travel_galaxy.hpp"
#include "campaign/observer.hpp"
#include "market/voyage.hpp"

namespace starlane::campaign {

/// The best voyage, with what to hold it against.
struct VoyagePlan {
  market::VoyageOrder order;
  std::optional<market::TradingJourney> best;
  /// Trading along the journey by jumps, however many it takes. None if that was not found exactly.
  std::optional<market::TradingJourney> quickest;
  /// Only if `best` jumps straight back: the best that never does, if there is one.
  std::optional<market::TradingJourney> without_backtracking;
};

/// `quickest` is the journey by jumps through the order's waypoints, planned with `options`.
VoyagePlan plan_voyage(const TravelGalaxy& travel, const journey::Options& options,
                       const market::Terms& terms, const market::VoyageOrder& order,
                       const journey::Journey& quickest, Observer& observer);

}  // namespace starlane::campaign
