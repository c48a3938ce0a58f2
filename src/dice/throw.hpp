#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace starlane::dice {

/// What a rule says to roll: the sum of `count` dice, times `times`, plus `plus`; never below 0.
struct Throw {
  int count = 0;
  int sides = 6;
  int times = 1;
  int plus = 0;

  int least_sum() const { return count; }
  int most_sum() const { return count * sides; }
  /// The result when the dice show `sum`.
  std::int64_t value_of(int sum) const;

  friend bool operator==(const Throw&, const Throw&) = default;
};

inline constexpr Throw two_dice{.count = 2};

/// Reads "3D", "2D×5", "2d6x5", "1D3-1", "(1D+1)*10" or "0". None for anything else.
std::optional<Throw> parse_throw(std::string_view text);

/// Why `text` is refused, for a message.
std::string not_a_throw(std::string_view text);

/// As books print it: "2D×5", "1D3−1".
std::string to_string(const Throw& dice);

/// The exact distribution of a throw.
struct Odds {
  struct Outcome {
    std::int64_t value = 0;
    std::int64_t ways = 0;
  };

  std::vector<Outcome> outcomes;  ///< Each value once, ascending.
  std::int64_t ways = 0;          ///< Of all outcomes.
};

/// The most ways that a throw may fall if its odds are to be counted: those of 8D. A product of
/// four such counts and a sum of credits then fits in 128 bits.
inline constexpr std::int64_t most_ways = 1'679'616;

bool has_countable_odds(const Throw& dice);
Odds odds_of(const Throw& dice);

}  // namespace starlane::dice
