#pragma once

#include <compare>
#include <cstdint>
#include <string_view>
#include <vector>

#include "calendar/date.hpp"
#include "dice/throw.hpp"
#include "starlane/hex/hex.hpp"

namespace starlane::dice {

/// Tells one campaign's dice from another's.
struct Seed {
  std::int64_t value = 1;
  friend constexpr auto operator<=>(Seed, Seed) = default;
};

/// Dice whose falls depend only on a seed, a place, a week and what is rolled for. So they are the
/// same on every device, whatever was rolled before and whatever else the galaxy holds.
///
/// Campaigns rely on them from one release to the next: neither this arithmetic nor any caller's
/// subjects and order of draws may change.
class FixedDice {
 public:
  FixedDice(Seed seed, Hex place, calendar::Week week);

  /// Independent dice for a narrower subject, as in `dice.about("freight").about(destination)`.
  /// Draws made from these change nothing in those.
  FixedDice about(std::string_view subject) const;
  FixedDice about(std::int64_t subject) const;
  FixedDice about(Hex subject) const;

  /// The next 64 even bits.
  std::uint64_t bits();
  /// The next number from 0 to `count - 1`, each exactly as likely.
  std::uint64_t below(std::uint64_t count);
  /// What the dice of a throw show next, each from 1 up.
  std::vector<int> faces(const Throw& dice);
  /// The value of the next throw.
  std::int64_t roll(const Throw& dice);

 private:
  explicit FixedDice(std::uint64_t key) : key_(key) {}

  std::uint64_t key_;
  std::uint64_t draws_ = 0;
};

}  // namespace starlane::dice
