#include "sample/survey.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>

#include "formats/worlds/trade_codes.hpp"

namespace starlane::sample {
namespace {

constexpr std::string_view ehex_digits = "0123456789ABCDEFGH";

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

}  // namespace starlane::sample
