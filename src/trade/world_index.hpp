#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "trade/traders.hpp"

namespace starlane::trade {

/// Finds which of some worlds lie near a hex. It cuts space into bands of rows, each in world
/// order, so a query scans one stretch of each band. Worlds lie evenly, so that beats an R-tree.
class WorldIndex {
 public:
  /// `worlds` are ascending.
  WorldIndex(const Traders& traders, std::span<const WorldId> worlds);

  /// Appends the worlds at most `radius` from `centre`, in no order.
  void find_within(Hex centre, Parsecs radius, std::vector<WorldId>& found) const;

 private:
  struct Entry {
    Hex hex;
    WorldId world;
  };

  struct Band {
    std::int32_t number = 0;
    std::vector<Entry> entries;
  };

  std::int32_t band_of(std::int32_t y) const { return y >> band_shift_; }

  int band_shift_;
  std::vector<Band> bands_;  ///< Those that hold anything, ascending.
};

}  // namespace starlane::trade
