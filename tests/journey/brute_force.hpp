#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/journey.hpp"

/// A second, slow statement of the rules for journeys, which shares no code with the planner.
namespace starlane::testing {

/// What the objective minimises first, and what second.
using Score = std::pair<std::int64_t, std::int64_t>;

Score score_of(const journey::Journey& journey, journey::Objective objective);

/// Tries every purchase of fuel and every jump from every state.
std::optional<Score> best_score(const Galaxy& galaxy, const journey::Options& options,
                                const std::vector<WorldId>& waypoints);

/// Flies the journey, and fails the test if it breaks a rule or its figures do not add up.
void expect_flyable(const Galaxy& galaxy, const journey::Options& options,
                    const std::vector<WorldId>& waypoints, const journey::Journey& journey);

}  // namespace starlane::testing
