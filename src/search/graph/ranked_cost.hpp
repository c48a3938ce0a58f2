#pragma once

#include <compare>
#include <cstdint>

#include "search/graph/ids.hpp"

namespace starlane::search {

/// What passing through a node counts against a path. It decides only between paths of equal cost.
using Penalty = Quantity<struct PenaltyUnit, std::int64_t>;
using Penalties = IdVector<NodeId, Penalty>;

/// A cost, and the penalty that breaks its ties. No penalty outweighs one unit of cost, so an
/// estimate or a preparation that knows only costs, and keeps all tied paths, holds for these too.
struct RankedCost {
  Cost cost;
  Penalty penalty;

  constexpr RankedCost() = default;
  constexpr RankedCost(Cost its_cost, Penalty its_penalty = {})
      : cost(its_cost), penalty(its_penalty) {}

  friend constexpr RankedCost operator+(RankedCost a, RankedCost b) {
    return {a.cost + b.cost, a.penalty + b.penalty};
  }
  friend constexpr auto operator<=>(RankedCost, RankedCost) = default;
};

}  // namespace starlane::search
