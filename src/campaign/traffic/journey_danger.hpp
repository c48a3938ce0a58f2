#pragma once

#include <optional>
#include <span>

#include "campaign/journeys/travel_galaxy.hpp"
#include "starlane/journey/journey.hpp"
#include "traffic/figures/risk.hpp"

// Danger follows from a run's trade. So a galaxy from files has none to tell of, and these give
// nothing for it.
namespace starlane::campaign {

/// It is 0 in an empty hex, and at an anomaly.
std::optional<int> danger_at(const TravelGalaxy& travel, Hex hex);

/// The chance of meeting a pirate at any of the stops but the first. None if there are no stops.
std::optional<traffic::Risk> risk_of(const TravelGalaxy& travel, const journey::Journey& journey);

/// The same for some calls, all of which count.
traffic::Risk risk_of_calls(const traffic::Shipping& shipping, std::span<const WorldId> calls);

/// Adds `journey.max_danger` to the limits. Throws `Error` if it is set for a galaxy from files.
void limit_danger(const Campaign& campaign, const TravelGalaxy& travel, journey::Limits& limits);

}  // namespace starlane::campaign
