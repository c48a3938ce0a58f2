#include "traffic/week/poisson.hpp"

#include <cassert>

namespace starlane::traffic {
namespace {

/// With a mean of 1, by the method of Duchon and Duvignau (2016). It follows the number of fixed
/// points of a random permutation that grows by one item a step, until that number is final.
std::int64_t roll_unit_poisson(dice::FixedDice& dice) {
  std::int64_t fixed_points = 1;
  std::uint64_t settled = 0;
  for (std::uint64_t items = 2;; ++items) {
    const std::uint64_t place = dice.below(items) + 1;
    if (place <= settled) return fixed_points;
    if (place == items) {
      ++fixed_points;
    } else {
      --fixed_points;
      settled = items;
    }
  }
}

}  // namespace

std::int64_t roll_poisson(dice::FixedDice dice, std::int64_t numerator, std::int64_t denominator) {
  assert(numerator >= 0 && denominator > 0);
  // A sum of Poisson draws is one, and so is what remains when each event is kept by chance.
  std::int64_t count = 0;
  for (std::int64_t whole = numerator / denominator; whole > 0; --whole)
    count += roll_unit_poisson(dice);
  const auto rest = static_cast<std::uint64_t>(numerator % denominator);
  if (rest == 0) return count;
  for (std::int64_t events = roll_unit_poisson(dice); events > 0; --events)
    count += dice.below(denominator) < rest ? 1 : 0;
  return count;
}

}  // namespace starlane::traffic
