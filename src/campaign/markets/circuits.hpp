#pragma once

#include <optional>
#include <string>
#include <vector>

#include "campaign/journeys/travel_galaxy.hpp"
#include "campaign/observer.hpp"
#include "market/circuits.hpp"

namespace starlane::campaign {

/// The circuits that are wanted, with places by the names that users give.
struct CircuitRequest {
  std::optional<std::string> through;
  /// Each stop must lie in one of the sectors and in one of the subsectors, where any are named.
  std::vector<std::string> sectors;
  std::vector<std::string> subsectors;
  int most_jumps = market::CircuitOrder{}.most_jumps;
  int count = market::CircuitOrder{}.count;
};

struct CircuitPlan : market::Circuits {
  std::optional<WorldId> through;
  int most_jumps = 0;
  bool keeps_to_area = false;
};

/// Throws `Error` for a name that the galaxy lacks, and if the search is cut off before any circuit
/// is found.
CircuitPlan plan_circuits(const TravelGalaxy& travel, const journey::Options& options,
                          const market::Terms& terms, const CircuitRequest& request,
                          Observer& observer);

}  // namespace starlane::campaign
