#pragma once

#include <string>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/options.hpp"
#include "starlane/journey/planner.hpp"
#include "starlane/trade/results.hpp"

/// Sentences that say why there is no route, and what would help.
namespace starlane::cli {

std::vector<std::string> explain_no_journey(const Galaxy& galaxy, const journey::Options& options,
                                            const journey::Waypoints& waypoints);

std::vector<std::string> explain_no_lane(const Galaxy& galaxy, const trade::Results& run,
                                         const journey::Waypoints& waypoints);

}  // namespace starlane::cli
