#include "starlane/galaxy/world.hpp"

#include "galaxy/ehex.hpp"
#include "galaxy/remarks.hpp"

namespace starlane {

int ehex_value(char digit) {
  if (digit >= '0' && digit <= '9') return digit - '0';
  if (digit == 'I') return 1;  // A typo for the digit, as O is for 0.
  const auto value = ehex_digits.find(digit);
  return is_unknown_digit(digit) || value == std::string_view::npos ? 0 : static_cast<int>(value);
}

Profile profile_of(const World& world) {
  const auto at = [&](std::size_t i) { return i < world.uwp.size() ? world.uwp[i] : '?'; };
  const auto digit = [&](std::size_t i) { return ehex_value(at(i)); };
  return {.starport = at(0),
          .size = digit(1),
          .atmosphere = digit(2),
          .hydrographics = digit(3),
          .population = digit(4),
          .government = digit(5),
          .law = digit(6),
          .tech_level = digit(8)};
}

bool has_code(const World& world, std::string_view code) {
  bool found = false;
  for_each_remark(world.remarks, [&](std::string_view word) { found |= same_code(word, code); });
  return found;
}

bool has_gas_giant(const World& world) {
  return world.pbg.size() > 2 && ehex_value(world.pbg[2]) > 0;
}

}  // namespace starlane
