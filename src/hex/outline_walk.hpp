#pragma once

#include <array>
#include <set>
#include <vector>

#include "starlane/hex/hex.hpp"

namespace starlane {

/// The six hexes that touch `hex`, clockwise from coreward.
std::array<Hex, 6> neighbours(Hex hex);

/// The connected pieces of `area`, by their first hexes.
std::vector<std::set<Hex>> pieces_of(std::set<Hex> area);

/// For each connected piece of `area`, a closed clockwise walk over its outermost hexes, which is
/// how sector metadata gives a border. Holes are not walked.
std::vector<std::vector<Hex>> walks_around(std::set<Hex> area);

}  // namespace starlane
