#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "creation/rules/condition.hpp"
#include "dice/throw.hpp"

/// What `[generate]` says; data/defaults/generate.toml explains each member.
namespace starlane::creation {

inline constexpr int subsectors_in_sector = 16;
/// The hottest first.
inline constexpr std::string_view spectral_classes = "OBAFGKM";

/// A figure that counts only for some worlds.
struct ConditionalFigure {
  Condition condition;
  int figure = 0;
};

/// Dice, and what is added to them. Unlike the value of a `Throw`, it may be below 0.
struct ModifiedThrow {
  dice::Throw thrown;
  std::optional<std::size_t> added_place;  ///< Of the UWP's digit that is added.
  std::vector<ConditionalFigure> modifiers;
};

struct DigitRule {
  ModifiedThrow roll;
  std::vector<ConditionalFigure> at_least;
  std::vector<Condition> zero_if;
  int most = 0;
};

struct CheckRule {
  ModifiedThrow roll;
  int needs = 0;
  std::vector<Condition> always_if;
  std::vector<Condition> never_if;
};

struct StarRules {
  std::string classes;
  std::string habitable_classes;
  int evolved_percent = 0;
  int companion_percent = 0;
};

/// All that is rolled for one star system.
struct WorldRules {
  std::array<DigitRule, uwp_digits.size()> digits;  ///< In the order of `uwp_digits`.
  std::string starports;                            ///< By the result of their roll.
  DigitRule multiplier, belts, gas_giants;
  CheckRule has_belts, has_gas_giants, naval_base, scout_base, pirate_base, red_zone, amber_zone;
  bool pirates_beside_navy = false;
  StarRules stars;
};

/// The sounds of one kind of name, with one space between each two.
struct NameStyle {
  std::string name;
  std::string openings;
  std::string middles;
  std::string endings;
};

struct Rules {
  WorldRules worlds;
  std::array<int, subsectors_in_sector> density_percent{};  ///< By subsector.
  bool is_density_chosen = false;                           ///< The user has set any.
  int rifts = 0;
  int rift_percent = 0;
  int polities = 0;  ///< To a sector.
  int claimed_percent = 0;
  std::vector<NameStyle> styles;  ///< Those to use: one, or all.
};

}  // namespace starlane::creation
