#pragma once

#include <algorithm>
#include <cstdint>

#include "search/ids.hpp"

namespace starlane::search {

/// An estimate times a weight, for f = g + w·h.
///
/// Until the goal is settled, some node of a best path is open with its least cost `g`, and its key
/// is at most `w·(g + h)`. So the path found costs at most the greatest weight times the least
/// cost, even if weights differ from node to node. Such a search must not be given an upper bound.
inline Cost weighted(Cost estimate, double weight) {
  if (weight == 1) return estimate;
  constexpr double ceiling = static_cast<double>(infinite_cost.value) / 2;
  return Cost{
      static_cast<std::int64_t>(std::min(static_cast<double>(estimate.value) * weight, ceiling))};
}

}  // namespace starlane::search
