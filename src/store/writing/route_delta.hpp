#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "trade/route_forest.hpp"

namespace starlane::store {

/// Some routes of a run, told as changes to an earlier one.
struct RouteDelta {
  /// Consecutive routes: either in the rows from `source` on, or the next of `changed`.
  struct Piece {
    std::int64_t count = 0;
    std::optional<std::int64_t> source;
  };

  std::vector<Piece> pieces;
  trade::RouteForest changed;
};

}  // namespace starlane::store
