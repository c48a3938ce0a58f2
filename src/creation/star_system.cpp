#include "creation/star_system.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/random.hpp"
#include "formats/worlds/edit.hpp"
#include "galaxy/ehex.hpp"
#include "sample/survey.hpp"

namespace starlane::creation {
namespace {

bool any_holds(const std::vector<Condition>& conditions, std::string_view uwp) {
  return std::ranges::any_of(conditions, [&](const Condition& each) { return each.holds(uwp); });
}

std::int64_t total_of(const ModifiedThrow& roll, std::string_view uwp, Dice dice) {
  std::int64_t total = 0;
  for (int die = 0; die < roll.thrown.count; ++die)
    total += draw_between(dice, 1, roll.thrown.sides);
  total = (total * roll.thrown.times) + roll.thrown.plus;
  if (roll.added_place) total += ehex_value(uwp[*roll.added_place]);
  for (const auto& [condition, figure] : roll.modifiers) total += condition.holds(uwp) ? figure : 0;
  return total;
}

std::size_t roll_digit(const DigitRule& rule, std::string_view uwp, const Dice& dice) {
  if (any_holds(rule.zero_if, uwp)) return 0;
  std::int64_t total = total_of(rule.roll, uwp, dice);
  for (const auto& [condition, figure] : rule.at_least) {
    if (condition.holds(uwp)) total = std::max<std::int64_t>(total, figure);
  }
  return static_cast<std::size_t>(std::clamp<std::int64_t>(total, 0, rule.most));
}

bool succeeds(const CheckRule& rule, std::string_view uwp, const Dice& dice) {
  return !any_holds(rule.never_if, uwp) &&
         (any_holds(rule.always_if, uwp) || total_of(rule.roll, uwp, dice) >= rule.needs);
}

std::string roll_uwp(const WorldRules& rules, const Dice& dice) {
  std::string uwp = World().uwp;
  for (std::size_t digit = 0; digit < uwp_digits.size(); ++digit) {
    const auto& [name, place] = uwp_digits.at(digit);
    const std::string_view symbols = place == 0 ? std::string_view(rules.starports) : ehex_digits;
    const std::size_t value = roll_digit(rules.digits.at(digit), uwp, dice.about(name));
    uwp[place] = symbols[std::min(value, symbols.size() - 1)];
  }
  return uwp;
}

std::string roll_pbg(const WorldRules& rules, std::string_view uwp, const Dice& dice) {
  const auto count = [&](const CheckRule& check, const DigitRule& rule, std::string_view subject) {
    const Dice own = dice.about(subject);
    return succeeds(check, uwp, own.about("check")) ? roll_digit(rule, uwp, own) : 0;
  };
  return fmt::format("{}{}{}", roll_digit(rules.multiplier, uwp, dice.about("multiplier")),
                     count(rules.has_belts, rules.belts, "belts"),
                     count(rules.has_gas_giants, rules.gas_giants, "gas giants"));
}

/// In the order of the alphabet, as the Second Survey lists them.
std::string roll_bases(const WorldRules& rules, std::string_view uwp, const Dice& dice) {
  const bool navy = succeeds(rules.naval_base, uwp, dice.about("naval base"));
  const bool scouts = succeeds(rules.scout_base, uwp, dice.about("scout base"));
  const bool pirates = (!navy || rules.pirates_beside_navy) &&
                       succeeds(rules.pirate_base, uwp, dice.about("pirate base"));
  return fmt::format("{}{}{}", pirates ? "C" : "", navy ? "N" : "", scouts ? "S" : "");
}

char roll_zone(const WorldRules& rules, std::string_view uwp, const Dice& dice) {
  if (succeeds(rules.red_zone, uwp, dice.about("red zone"))) return 'R';
  return succeeds(rules.amber_zone, uwp, dice.about("amber zone")) ? 'A' : 'G';
}

/// A spectral type as tenths of a class from O0, so a cooler star has a greater one.
int draw_spectrum(std::string_view classes, Dice& dice) {
  constexpr int hottest = 2;  // There is no O0 or O1.
  const auto spectral_class = static_cast<int>(spectral_classes.find(draw_one_of(dice, classes)));
  return std::max(hottest, (10 * spectral_class) + draw_between(dice, 0, 9));
}

std::string star_of(int spectrum, std::string_view size) {
  return fmt::format("{}{} {}", spectral_classes[static_cast<std::size_t>(spectrum / 10)],
                     spectrum % 10, size);
}

/// The sun comes first. A companion is a white dwarf, or a dwarf that is no hotter than the sun.
std::string roll_stars(const StarRules& rules, const Profile& profile, Dice dice) {
  constexpr int coolest_subgiant = 54;  // K4
  constexpr int most_companions = 2;
  constexpr int white_dwarf_percent = 10;
  const bool is_habitable = profile.atmosphere >= 4 && profile.atmosphere <= 9;
  const int sun = draw_spectrum(is_habitable ? rules.habitable_classes : rules.classes, dice);
  std::string_view size = "V";
  if (draw_percent(dice, rules.evolved_percent))
    size = sun <= coolest_subgiant && draw_percent(dice, 60) ? "IV" : "III";
  std::string stars = star_of(sun, size);
  for (int companions = 0;
       companions < most_companions && draw_percent(dice, rules.companion_percent); ++companions) {
    if (draw_percent(dice, white_dwarf_percent)) {
      stars += " D";
    } else {
      stars += ' ' + star_of(std::max(sun, draw_spectrum(rules.classes, dice)), "V");
    }
  }
  return stars;
}

}  // namespace

World roll_world(const WorldRules& rules, const Dice& dice) {
  World world{.uwp = roll_uwp(rules, dice)};
  formats::derive_trade_codes(world);
  world.bases = roll_bases(rules, world.uwp, dice);
  world.zone = roll_zone(rules, world.uwp, dice);
  world.pbg = roll_pbg(rules, world.uwp, dice);
  world.stars = roll_stars(rules.stars, profile_of(world), dice.about("stars"));
  return world;
}

void roll_extensions(World& world, bool in_polity, const Dice& dice) {
  Random random(dice.about("extensions").bits());
  world.extensions = sample::survey_extensions(random, world, in_polity);
}

bool is_fit_for_capital(const World& world) {
  const Profile profile = profile_of(world);
  return profile.starport <= 'C' && profile.population >= 7 && world.zone != 'R';
}

}  // namespace starlane::creation
