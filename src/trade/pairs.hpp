#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/components.hpp"
#include "trade/gravity.hpp"

namespace starlane::trade {

/// The pairs of one origin and one BTN, which follow each other in the run.
struct PairGroup {
  int btn = 0;
  search::NodeId origin;
  std::vector<search::NodeId> partners;  ///< Nearest first, then in world order.
};

struct Pairs {
  std::vector<PairGroup> groups;  ///< The reachable pairs, in the order of the run.
  std::int64_t reachable = 0;
  std::int64_t unreachable = 0;
};

Pairs find_pairs(const Traders& traders, const Gravity& gravity, int min_btn,
                 const search::Components& components, int threads);

/// The origins, those with the most pairs first.
std::vector<search::NodeId> busiest_origins(const Pairs& pairs);

}  // namespace starlane::trade
