#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "campaign/journeys/navigator.hpp"

namespace starlane::campaign {

/// How a list of journeys went.
struct BatchTally {
  std::int64_t journeys = 0;
  std::int64_t no_route = 0;
  std::int64_t unproven = 0;  ///< Partial, or perhaps not optimal.
  std::int64_t settled = 0;
  double seconds = 0;  ///< Of planning alone.
};

/// Plans the journeys in order, and hands each answer on as it comes.
BatchTally plan_each(Navigator& navigator, const std::vector<Calls>& journeys, Observer& observer,
                     const std::function<void(const Answer&)>& take);

}  // namespace starlane::campaign
