#pragma once

#include <string>
#include <vector>

#include <vector>

#include "campaign/journeys/navigator.hpp"
#include "report/document/output.hpp"
#include "report/remedies.hpp"

namespace starlane::report {

/// Why there is no route, and what would help.
Suggestions explain(const Output& output, const Galaxy& galaxy, const campaign::Obstacle& obstacle);

/// For limits without which, all together, there is a route.
Suggestion lift_limits(const std::vector<journey::Limit>& limits);

}  // namespace starlane::report
