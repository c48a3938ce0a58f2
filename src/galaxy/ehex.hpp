#pragma once

#include <string_view>

/// Traveller's digits, which go on past 9 with the letters but I and O.
namespace starlane {

/// By value. In a profile, X is not 31 but an unknown digit.
inline constexpr std::string_view ehex_digits = "0123456789ABCDEFGHJKLMNPQRSTUVWXYZ";

constexpr bool is_unknown_digit(char digit) {
  return digit == 'X' || digit == 'x' || digit == '?' || digit == '_';
}

}  // namespace starlane
