#pragma once

#include <cassert>
#include <cstdint>
#include <limits>

#include "base/checked.hpp"
#include "starlane/base/units.hpp"

/// A trader's week: ships, goods, freight and passengers, by rules with dice.
namespace starlane::trading {

using Credits = Quantity<struct CreditUnit, std::int64_t>;
using Tons = Quantity<struct TonUnit, std::int64_t>;

/// The numerator or denominator of an exact mean.
__extension__ using Wide = __int128;

inline Wide divided_down(Wide numerator, Wide denominator) {
  assert(denominator > 0);
  return (numerator / denominator) - (numerator % denominator < 0 ? 1 : 0);
}

/// Throws `Error` if 64 bits cannot hold it.
inline Credits rounded_down(Wide numerator, Wide denominator) {
  using Range = std::numeric_limits<std::int64_t>;
  const Wide quotient = divided_down(numerator, denominator);
  if (quotient < Range::min() || quotient > Range::max()) throw_overflow();
  return Credits{static_cast<std::int64_t>(quotient)};
}

inline Credits operator*(Credits a_ton, Tons tons) {
  return rounded_down(Wide{a_ton.value} * tons.value, 1);
}

}  // namespace starlane::trading
