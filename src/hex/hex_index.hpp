#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "starlane/hex/hex.hpp"

namespace starlane {

/// Finds the hexes near a hex. An R-tree, hidden here because Boost.Geometry is slow to compile.
class HexIndex {
 public:
  explicit HexIndex(std::span<const Hex> hexes);

  /// Appends the position in `hexes` of each hex at most `radius` from `centre`, in no order.
  void find_within(Hex centre, Parsecs radius, std::vector<std::uint32_t>& found) const;

 private:
  struct Tree;
  std::shared_ptr<const Tree> tree_;
};

}  // namespace starlane
