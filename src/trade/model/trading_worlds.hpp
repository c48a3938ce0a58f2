#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/rules.hpp"

namespace starlane::trade {

using AllegianceId = Id<struct AllegianceKind>;
using BlocId = Id<struct BlocKind>;

/// All that the trade model needs of a world, worked out once.
struct TradingWorld {
  Hex hex;
  int wtn = 0;
  int importance = 0;
  int draw = 0;
  AllegianceId allegiance;
  BlocId bloc;                 ///< Allies share one; the unaligned have none.
  std::uint32_t supplies = 0;  ///< A bit for each market of the rules.
  std::uint32_t demands = 0;
  char starport = '?';
  bool wild = false;
  bool station = false;
  bool closed = false;
};

using TradingWorlds = IdVector<WorldId, TradingWorld>;

inline IdVector<WorldId, Hex> hexes_of(const TradingWorlds& trading_worlds) {
  IdVector<WorldId, Hex> hexes;
  hexes.reserve(trading_worlds.size());
  for (const TradingWorld& world : trading_worlds) hexes.push_back(world.hex);
  return hexes;
}

/// The code by which the rules know a world's allegiance: a blank one is `--`.
inline std::string_view allegiance_code(const World& world) {
  return world.allegiance.empty() ? "--" : std::string_view(world.allegiance);
}

/// Whether its zone or its remarks close the world.
bool is_closed_by(const Rules::Closed& rules, const World& world);

/// Each world's `bloc`, without the cost of assessing it.
IdVector<WorldId, BlocId> blocs_of(const Galaxy& galaxy, const Rules& rules);

/// Throws `Error` if one of the `closed` worlds is not in the galaxy.
TradingWorlds assess_worlds(const Galaxy& galaxy, const Rules& rules,
                            std::span<const WorldId> closed, int threads = 1);

}  // namespace starlane::trade
