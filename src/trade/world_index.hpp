#pragma once

#include <algorithm>
#include <vector>

#include "hex/hex_index.hpp"
#include "trade/traders.hpp"

namespace starlane::trade {

/// Finds which of some worlds lie near a hex.
class WorldIndex {
 public:
  WorldIndex(const Traders& traders, std::vector<WorldId> worlds)
      : worlds_(std::move(worlds)), index_(hexes_of(traders, worlds_)) {}

  /// Visits them in no order. `scratch` saves an allocation a call.
  void for_each_within(Hex centre, Parsecs radius, std::vector<std::uint32_t>& scratch,
                       auto&& visit) const {
    scratch.clear();
    index_.find_within(centre, radius, scratch);
    for (const std::uint32_t place : scratch) visit(worlds_[place]);
  }

 private:
  static std::vector<Hex> hexes_of(const Traders& traders, const std::vector<WorldId>& worlds) {
    std::vector<Hex> hexes(worlds.size());
    std::ranges::transform(worlds, hexes.begin(), [&](WorldId id) { return traders[id].hex; });
    return hexes;
  }

  std::vector<WorldId> worlds_;
  HexIndex index_;
};

}  // namespace starlane::trade
