#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "starlane/hex/hex.hpp"

namespace starlane {

/// Finds the hexes near a hex. It cuts space into bands of a few rows and sorts each by `x`, so a
/// query scans one stretch of each band. For worlds, which lie evenly, that beats an R-tree.
class HexIndex {
 public:
  explicit HexIndex(std::span<const Hex> hexes);

  /// Appends the position in `hexes` of each hex at most `radius` from `centre`, in no order.
  void find_within(Hex centre, Parsecs radius, std::vector<std::uint32_t>& found) const;

 private:
  struct Entry {
    Hex hex;
    std::uint32_t position = 0;
  };

  struct Band {
    std::int32_t number = 0;
    std::vector<Entry> entries;
  };

  std::vector<Band> bands_;  ///< Those that hold anything, ascending.
};

}  // namespace starlane
