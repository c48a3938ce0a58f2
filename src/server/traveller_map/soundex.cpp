#include "server/traveller_map/soundex.hpp"

#include <cstddef>

#include "text/scan.hpp"

namespace starlane::server::traveller_map {

std::string soundex(std::string_view folded) {
  // By letter. A vowel (.) parts two equal digits; h and w (-) do not.
  constexpr std::string_view digits = ".123.12-.22455.12623.1-2.2";
  constexpr std::size_t length = 4;
  std::string code;
  char previous = '.';
  for (const char letter : folded) {
    if (!text::is_lower(letter) || code.size() == length) break;
    const char digit = digits[letter - 'a'];
    if (code.empty()) {
      code += letter;
    } else if (text::is_digit(digit) && digit != previous) {
      code += digit;
    }
    if (digit != '-') previous = digit;
  }
  if (!code.empty()) code.resize(length, '0');
  return code;
}

}  // namespace starlane::server::traveller_map
