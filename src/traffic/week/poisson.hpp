#pragma once

#include <cstdint>

#include "dice/fixed_dice.hpp"

namespace starlane::traffic {

/// A draw from the Poisson distribution whose mean is `numerator / denominator`. It is exact, and
/// takes only whole numbers, so every device gives the same. Its time grows with the mean.
///
/// With the same dice and denominator, a greater mean never gives less.
std::int64_t roll_poisson(dice::FixedDice dice, std::int64_t numerator, std::int64_t denominator);

}  // namespace starlane::traffic
