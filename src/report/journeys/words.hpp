#pragma once

#include <array>
#include <string_view>

#include "journey/rules/services.hpp"
#include "report/document/cell.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::report {

inline std::string_view fuel_word(journey::FuelSource source) {
  constexpr std::array words{"none", "refined", "unrefined", "gas giant", "water"};
  return words.at(static_cast<std::size_t>(source));
}

inline Decimal weeks_in(int days) { return {journey::in_weeks(days), days % 7 == 0 ? 0 : 1}; }

}  // namespace starlane::report
