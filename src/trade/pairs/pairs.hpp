#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "trade/limits.hpp"
#include "trade/prepared_galaxy.hpp"

namespace starlane::trade {

/// The pairs of one origin and one BTN, which follow each other in the run.
struct PairGroup {
  int btn = 0;
  search::NodeId origin;
  std::vector<search::NodeId> partners;  ///< Never empty. Nearest first, then in world order.
};

struct Pairs {
  std::vector<PairGroup> groups;  ///< The reachable pairs, in the order of the run.
  std::int64_t reachable = 0;
  std::int64_t unreachable = 0;
};

/// What decides which worlds are pairs, beside the rules.
struct PairedWorlds {
  const TradingWorlds& trading_worlds;
  const BarrierIndex& barriers;
  const search::Components& components;
};

inline PairedWorlds paired_worlds(const PreparedGalaxy& prepared) {
  return {prepared.trading_worlds, prepared.barriers, prepared.links.components};
}

/// Throws `Error` if there are more than `limit`.
Pairs find_pairs(const PairedWorlds& worlds, const Rules& rules, int threads,
                 std::size_t limit = most_pairs);

/// Just the pairs of which at least one world is `chosen`.
Pairs find_pairs_of(const IdVector<WorldId, bool>& chosen, const PairedWorlds& worlds,
                    const Rules& rules, int threads);

/// Throws `Error` if `count` pairs are more than `limit`.
void check_pair_count(std::uint64_t count, std::size_t limit = most_pairs);

/// The origins, those with the most pairs first.
std::vector<search::NodeId> busiest_origins(const Pairs& pairs);

}  // namespace starlane::trade
