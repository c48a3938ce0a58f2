#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/journey.hpp"

/// A second, slow statement of the rules for journeys, which shares no code with the planner.
namespace starlane::testing {

/// What the objective minimises first and second; then the stops in red zones, and in amber ones.
using Score = std::array<std::int64_t, 4>;

Score score_of(const Galaxy& galaxy, const journey::Journey& journey, journey::Objective objective);

/// Tries every purchase of fuel and every jump from every state.
std::optional<Score> best_score(const Galaxy& galaxy, const journey::Options& options,
                                const std::vector<Hex>& waypoints);

/// Flies the journey, and fails the test if it breaks a rule or its figures do not add up.
void expect_flyable(const Galaxy& galaxy, const journey::Options& options,
                    const std::vector<Hex>& waypoints, const journey::Journey& journey);

}  // namespace starlane::testing
