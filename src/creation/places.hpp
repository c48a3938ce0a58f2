#pragma once

#include <set>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/hex/subsector.hpp"

/// Where new sectors go.
namespace starlane::creation {

/// The most that are made at one time.
inline constexpr int most_new_sectors = 400;

struct BlockSize {
  int wide = 1;
  int high = 1;
};

/// Which of the empty places beside a galaxy.
enum class Side {
  around,  ///< All that touch one of its sectors, be it only at a corner.
  gaps,    ///< Those within the smallest block that holds it.
  coreward,
  rimward,
  spinward,
  trailing,
};

/// Throws `Error` if they are more than `most_new_sectors`.
void expect_few_enough(const std::set<SectorPosition>& places);

/// `corner` is the one to coreward and spinward. Throws `Error` if the block is past a limit.
std::set<SectorPosition> places_in_block(SectorPosition corner, BlockSize size);

std::set<SectorPosition> empty_places(const Galaxy& galaxy, Side side);

/// Of the smallest block that holds the galaxy; 0,0 if that is empty.
SectorPosition corner_of(const Galaxy& galaxy);

/// In world order.
std::vector<Hex> hexes_of(SubsectorPosition subsector);

}  // namespace starlane::creation
