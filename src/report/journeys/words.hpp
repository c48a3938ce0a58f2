#pragma once

#include <array>
#include <string_view>

#include "report/document/cell.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::report {

inline std::string_view fuel_word(journey::FuelSource source) {
  constexpr std::array words{"none", "refined", "unrefined", "gas giant", "water"};
  return words.at(static_cast<std::size_t>(source));
}

inline Decimal in_weeks(int days) { return {days / 7.0, days % 7 == 0 ? 0 : 1}; }

}  // namespace starlane::report
