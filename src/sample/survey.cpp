#include "sample/survey.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>

#include "formats/worlds/trade_codes.hpp"
#include "galaxy/ehex.hpp"

namespace starlane::sample {
namespace {

int two_dice(Random& random) { return random.between(1, 6) + random.between(1, 6); }

/// A figure that strays up to five either way from `usual`.
int around(Random& random, int usual, int most) {
  return std::clamp(usual + two_dice(random) - 7, 0, most);
}

int roll_tech_level(Random& random, const Profile& profile) {
  constexpr std::string_view ports = "XEDCBA";
  const int port = static_cast<int>(ports.find(profile.starport));
  const bool hostile = profile.atmosphere <= 3 || profile.atmosphere >= 10;
  const int level = random.between(1, 6) + (3 * port / 2) + (profile.population >= 9 ? 2 : 1);
  return std::max(level, hostile ? 8 : 1);
}

Profile roll_profile(Random& random, Settlement settlement) {
  Profile profile{.starport = 'X', .size = around(random, 5, 10)};
  if (profile.size > 0) profile.atmosphere = around(random, profile.size, 15);
  if (profile.size > 1) profile.hydrographics = around(random, profile.atmosphere, 10);
  const bool capital = settlement == Settlement::capital;
  profile.population = capital ? random.between(9, 10) : around(random, 5, 10);
  if (profile.population == 0) return profile;

  constexpr std::string_view ports = "XEEDDCCCBBBAAA";
  const int usual_port = (profile.population / 2) + (settlement == Settlement::frontier ? 3 : 5);
  profile.starport = capital ? 'A' : ports[around(random, usual_port, 13)];
  profile.government = around(random, profile.population, 15);
  profile.law = around(random, profile.government, 17);
  profile.tech_level = roll_tech_level(random, profile);
  return profile;
}

std::string uwp_of(const Profile& profile) {
  std::string uwp{profile.starport};
  for (const int value : {profile.size, profile.atmosphere, profile.hydrographics,
                          profile.population, profile.government, profile.law}) {
    uwp += ehex_digits[value];
  }
  return uwp + '-' + ehex_digits[profile.tech_level];
}

std::string roll_bases(Random& random, char starport) {
  std::string bases;
  if (starport <= 'B' && random.percent(30)) bases += 'N';
  if (starport <= 'D' && random.percent(22)) bases += starport == 'A' ? 'W' : 'S';
  return bases;
}

char roll_zone(Random& random, const Profile& profile) {
  if (profile.population > 0 && random.percent(profile.starport >= 'E' ? 15 : 1)) return 'R';
  return random.percent(profile.government + profile.law >= 20 ? 45 : 5) ? 'A' : 'G';
}

/// As a surveyor writes it down, by Traveller 5. The trade model has settings for its own.
int importance_of(const World& world, const Profile& profile) {
  const auto count = [](auto... holds) { return ((holds ? 1 : 0) + ...); };
  return count(profile.starport <= 'B', profile.tech_level >= 10, profile.tech_level >= 16,
               has_code(world, "Ag"), has_code(world, "Hi"), has_code(world, "In"),
               has_code(world, "Ri"), world.bases == "NS" || world.bases.ends_with('W')) -
         count(profile.starport >= 'D', profile.tech_level <= 8, profile.population <= 6);
}

std::string nobility_of(const World& world, int importance) {
  std::string ranks = "B";
  if (has_code(world, "Ag") || has_code(world, "Ri")) ranks += 'C';
  if (has_code(world, "In") || has_code(world, "Hi")) ranks += 'E';
  if (importance >= 4) ranks += 'f';
  return ranks;
}

}  // namespace

World survey_world(Random& random, Settlement settlement) {
  const Profile profile = roll_profile(random, settlement);
  World world{.uwp = uwp_of(profile)};
  world.remarks = formats::missing_trade_codes(world);
  world.bases = roll_bases(random, profile.starport);
  if (settlement != Settlement::capital) world.zone = roll_zone(random, profile);

  const int multiplier = profile.population == 0 ? 0 : random.between(1, 9);
  const int belts = random.between(0, 2);
  const int gas_giants = random.percent(78) ? random.between(1, 4) : 0;
  world.pbg = fmt::format("{}{}{}", multiplier, belts, gas_giants);

  const char spectrum = random.pick(std::string_view("FGGKKMMM"));
  world.stars = fmt::format("{}{} V", spectrum, random.between(0, 9));
  return world;
}

Extensions survey_extensions(Random& random, const World& world, bool in_polity) {
  const Profile profile = profile_of(world);
  const int importance = importance_of(world, profile);
  const int belts_and_giants = ehex_value(world.pbg[1]) + ehex_value(world.pbg[2]);
  const bool peopled = profile.population > 0;
  const auto digit = [](int value) { return ehex_digits[std::clamp(value, 0, 17)]; };
  const auto trait = [&](int value) { return digit(peopled ? std::max(value, 1) : 0); };

  const int resources = two_dice(random) + (profile.tech_level >= 8 ? belts_and_giants : 0);
  const int infrastructure = peopled ? around(random, profile.population, 12) + importance : 0;
  const int efficiency = two_dice(random) - 7;
  const int heterogeneity = around(random, profile.population, 17);
  const int strangeness = around(random, 5, 10);
  const int symbols = around(random, profile.tech_level, 17);
  return {.importance = fmt::format("{{ {} }}", importance),
          .economic = fmt::format("({}{}{}{:+})", digit(resources), digit(profile.population - 1),
                                  digit(infrastructure), efficiency),
          .cultural = fmt::format("[{}{}{}{}]", trait(heterogeneity),
                                  trait(profile.population + importance), trait(strangeness),
                                  trait(symbols)),
          .nobility = in_polity && peopled ? nobility_of(world, importance) : "",
          .worlds = 1 + belts_and_giants + two_dice(random)};
}

}  // namespace starlane::sample
