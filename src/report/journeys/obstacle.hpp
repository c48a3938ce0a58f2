#pragma once

#include <string>
#include <vector>

#include "campaign/journeys/navigator.hpp"
#include "report/document/output.hpp"

namespace starlane::report {

/// Sentences that say why there is no route, and what would help.
std::vector<std::string> explain(const Output& output, const Galaxy& galaxy,
                                 const campaign::Obstacle& obstacle);

}  // namespace starlane::report
