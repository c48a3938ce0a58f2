#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "search/graph/ids.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::journey {

/// Lists the places within one jump of a place, without a list of links: in deep space or at
/// jump 12 there would be hundreds for each.
///
/// Each sector has a tile of cells with a margin as wide as the jump, so that a place's neighbours
/// lie at fixed offsets from its own cell.
class JumpGrid {
 public:
  JumpGrid(const Galaxy& galaxy, const IdVector<search::NodeId, Hex>& places, Parsecs jump);

  /// Calls `visit(other, parsecs)` for those at most `range` away, the nearest first.
  void for_each_within(search::NodeId place, Parsecs range, auto&& visit) const {
    const Home home = homes_[place];
    for (const Step& step : steps_[home.column_parity]) {
      if (step.parsecs > range) break;
      const search::NodeId other = cells_[home.cell + step.offset];
      if (other.valid()) visit(other, step.parsecs);
    }
  }

 private:
  struct Home {
    std::int64_t cell = 0;
    int column_parity = 0;
  };

  struct Step {
    std::int32_t offset = 0;
    Parsecs parsecs;
  };

  std::vector<search::NodeId> cells_;
  IdVector<search::NodeId, Home> homes_;
  std::array<std::vector<Step>, 2> steps_;
};

}  // namespace starlane::journey
