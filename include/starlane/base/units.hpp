#pragma once

#include <compare>
#include <cstdint>

namespace starlane {

/// A whole number of some unit. Quantities of different units do not mix.
template <class Unit, class Number>
struct Quantity {
  Number value = 0;

  constexpr Quantity() = default;
  constexpr explicit Quantity(Number amount) : value(amount) {}

  constexpr Quantity& operator+=(Quantity other) { return *this = *this + other; }
  constexpr Quantity& operator-=(Quantity other) { return *this = *this - other; }
  friend constexpr Quantity operator+(Quantity a, Quantity b) {
    return Quantity{a.value + b.value};
  }
  friend constexpr Quantity operator-(Quantity a, Quantity b) {
    return Quantity{a.value - b.value};
  }
  friend constexpr Quantity operator*(Quantity a, Number times) {
    return Quantity{a.value * times};
  }
  friend constexpr auto operator<=>(Quantity, Quantity) = default;
};

using Parsecs = Quantity<struct ParsecUnit, std::int32_t>;

/// What a search minimises.
using Cost = Quantity<struct CostUnit, std::int64_t>;

}  // namespace starlane
