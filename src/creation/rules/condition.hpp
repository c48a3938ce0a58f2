#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace starlane::creation {

struct UwpDigit {
  std::string_view name;
  std::size_t place;  ///< In "A788999-C".
};

/// In the order in which they are rolled.
inline constexpr auto uwp_digits = std::to_array<UwpDigit>({
    {"size", 1},
    {"atmosphere", 2},
    {"hydrographics", 3},
    {"population", 4},
    {"starport", 0},
    {"government", 5},
    {"law", 6},
    {"tech_level", 8},
});

/// The place in a UWP of the digit of that name. Throws `Error` unless it is among the `rolled`.
std::size_t place_of(std::string_view name, std::span<const UwpDigit> rolled);

/// What a rule asks of a UWP, such as "hydrographics 0 and atmosphere 0-2,A+", or "always".
class Condition {
 public:
  /// It may speak only of the digits that are `rolled` before it is asked. Throws `Error`.
  Condition(std::string_view text, std::span<const UwpDigit> rolled);

  bool holds(std::string_view uwp) const;

 private:
  struct Clause {
    std::size_t place = 0;
    std::string digits;
  };

  std::vector<Clause> clauses_;
};

}  // namespace starlane::creation
