#pragma once

#include <cstddef>
#include <vector>

#include "dice/throw.hpp"
#include "trading/units.hpp"

namespace starlane::trading {

inline constexpr std::size_t usual_most_open_sums = 1 << 14;

/// The chance that independent sums of credits, each with its odds, add up to less than `needed`.
///
/// It follows each partial sum until that decides the matter. If more than `most_open_sums` are
/// undecided at once, as takes at least five goods, neighbours are merged; the result may then be
/// out by about one part in that many for each further good.
double chance_of_shortfall(std::vector<dice::Odds> sales, Credits needed,
                           std::size_t most_open_sums = usual_most_open_sums);

}  // namespace starlane::trading
