// The default rules, written out a second time as exact odds, without the settings or their reader.

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "creation/created.hpp"

namespace starlane::creation {
namespace {

/// The chance of each value.
using Chances = std::array<double, 34>;

Chances of_two_dice(const auto& value_of_sum) {
  Chances chances{};
  for (int sum = 2; sum <= 12; ++sum)
    chances.at(std::max(0, value_of_sum(sum))) += (6 - std::abs(sum - 7)) / 36.0;
  return chances;
}

Chances of_one_die(const auto& value_of_face) {
  Chances chances{};
  for (int face = 1; face <= 6; ++face) chances.at(std::max(0, value_of_face(face))) += 1 / 6.0;
  return chances;
}

bool among(int value, std::initializer_list<int> values) {
  return std::ranges::count(values, value) > 0;
}
int when(bool holds, int modifier) { return holds ? modifier : 0; }

constexpr std::string_view ports = "XEDCBA";
int port_of(const Profile& world) { return static_cast<int>(ports.find(world.starport)); }

int tech_level(const Profile& world, int face) {
  const auto [port, size, air, water, people, government, law, level] = world;
  if (people == 0) return 0;
  const int rolled = face + std::array{-4, 0, 0, 2, 4, 6}.at(port_of(world)) +
                     (size <= 1 ? 2 : when(size <= 4, 1)) + when(air <= 3 || air >= 10, 1) +
                     when(among(water, {0, 9}), 1) + when(water == 10, 2) +
                     when(people <= 5 || people == 9, 1) + when(people == 10, 2) +
                     when(among(government, {0, 5}), 1) + when(government == 7, 2) +
                     when(among(government, {13, 14}), -2);
  return std::max({rolled, when(among(water, {0, 10}) && people >= 6, 4),
                   when(among(air, {4, 7, 9}), 5), when(air <= 3 || among(air, {10, 11, 12}), 7),
                   when(among(air, {13, 14}) && water == 10, 7)});
}

/// None, unless two dice show `needed`; then one die less `less`, and at least 1.
Chances count_of(int needed, int less) {
  const double some = of_two_dice([&](int sum) { return when(sum >= needed, 1); })[1];
  Chances chances = of_one_die([&](int face) { return std::max(1, face - less); });
  for (double& chance : chances) chance *= some;
  chances[0] = 1 - some;
  return chances;
}

struct Roll {
  std::string_view name;
  int value;
  Chances chances;  ///< Given the rolls before it.
};

std::vector<Roll> rolls_of(const World& world) {
  const Profile profile = profile_of(world);
  const int size = profile.size;
  const int air = profile.atmosphere;
  const int people = profile.population;
  const int government = profile.government;
  const int port = port_of(profile);
  const auto has = [&](char base) { return when(world.bases.find(base) != std::string::npos, 1); };
  const int water_modifier = when(among(air, {0, 1, 10, 11, 12}), -4) + when(air == 14, -2);
  const int people_modifier = when(size <= 2, -1) + when(air >= 10, -2) + when(air == 6, 3) +
                              when(among(air, {5, 8}), 1) +
                              when(profile.hydrographics == 0 && air <= 2, -2);
  return {{"size", size, of_two_dice([](int sum) { return sum - 2; })},
          {"atmosphere", air,
           of_two_dice([&](int sum) { return when(size > 0, std::min(15, sum - 7 + size)); })},
          {"hydrographics", profile.hydrographics, of_two_dice([&](int sum) {
             return when(size > 1, std::min(10, sum - 7 + size + water_modifier));
           })},
          {"population", people,
           of_two_dice([&](int sum) { return std::min(10, sum - 2 + people_modifier); })},
          {"starport", port,
           of_two_dice([&](int sum) { return std::min(5, (sum - 7 + people - 1) / 2); })},
          {"government", government,
           of_two_dice([&](int sum) { return when(people > 0, std::min(15, sum - 7 + people)); })},
          {"law", profile.law,
           of_two_dice([&](int sum) { return when(government > 0, sum - 7 + government); })},
          {"tech level", profile.tech_level,
           of_one_die([&](int face) { return tech_level(profile, face); })},
          {"multiplier", world.pbg[0] - '0',
           of_two_dice([&](int sum) { return when(people > 0, std::clamp(sum - 2, 1, 9)); })},
          {"belts", world.pbg[1] - '0', count_of(size == 0 ? 2 : 4, 3)},
          {"gas giants", world.pbg[2] - '0', count_of(5, 2)},
          {"naval base", has('N'),
           of_two_dice([&](int sum) { return when(port >= 4 && sum >= 8, 1); })},
          {"scout base", has('S'),
           of_two_dice([&](int sum) { return when(port >= 2 && sum >= 5 + port, 1); })},
          {"pirate base", has('C'),
           of_two_dice([&](int sum) { return when(port < 5 && has('N') == 0 && sum == 12, 1); })}};
}

/// A sum of independent terms, beside what the odds expect of it.
struct Excess {
  double sum = 0;
  double variance = 0;

  void add(double value, double mean, double its_variance) {
    sum += value - mean;
    variance += its_variance;
  }
  /// Some 900 are looked at, so by chance alone one is this far out for fewer than 1 seed in 100.
  bool is_suspect() const { return variance >= 10 && sum * sum > 4.7 * 4.7 * variance; }
};

/// Each value that the odds rule out; each that is too common or too rare; and each earlier digit
/// under which a roll's mean is off, as it would be if a modifier were wrong.
std::vector<std::string> departures_from_the_odds(const Galaxy& galaxy) {
  constexpr std::size_t rolls = 14;
  constexpr std::size_t digits = 6;  // Those that later rolls depend on.
  using ByValue = std::array<Excess, Chances().size()>;
  std::vector<ByValue> counts(rolls);
  std::vector<std::array<ByValue, digits>> means(rolls);
  std::vector<std::string> departures;
  std::vector<Roll> all;
  for (const World& world : galaxy.worlds()) {
    all = rolls_of(world);
    for (std::size_t roll = 0; roll < rolls; ++roll) {
      const auto& [name, value, chances] = all[roll];
      if (chances.at(value) < 1e-9) departures.push_back(fmt::format("{} of {}", name, world.uwp));
      double mean = 0;
      double mean_square = 0;
      for (int each = 0; const double chance : chances) {
        const auto is_rolled = static_cast<double>(each == value);
        if (chance > 0) counts[roll][each].add(is_rolled, chance, chance * (1 - chance));
        mean += each * chance;
        mean_square += each * each * chance;
        ++each;
      }
      for (std::size_t digit = 0; digit < std::min(roll, digits); ++digit)
        means[roll][digit][all[digit].value].add(value, mean, mean_square - (mean * mean));
    }
  }
  for (std::size_t roll = 0; roll < rolls; ++roll) {
    for (std::size_t value = 0; value < Chances().size(); ++value) {
      if (counts[roll][value].is_suspect())
        departures.push_back(fmt::format("{} {}", all[roll].name, value));
      for (std::size_t digit = 0; digit < digits; ++digit) {
        if (means[roll][digit][value].is_suspect())
          departures.push_back(fmt::format("{} at {} {}", all[roll].name, all[digit].name, value));
      }
    }
  }
  return departures;
}

TEST(Odds, OfEveryDigitAndBaseAreThoseOfTheRules) {
  const Galaxy galaxy = created(1105, {6, 6});
  constexpr double hexes = 36 * sector_columns * sector_rows;
  EXPECT_NEAR(static_cast<double>(galaxy.worlds().size()), hexes / 2, 4 * std::sqrt(hexes / 4));
  EXPECT_THAT(departures_from_the_odds(galaxy), ::testing::IsEmpty());
}

TEST(Odds, ShowARuleThatIsOffByOne) {
  const Rules rules = rules_with({R"(hydrographics.modifiers=[["atmosphere 0,1,A-C", -3]])",
                                  "checks.gas_giants.needs=6", "polities=0"});
  EXPECT_THAT(departures_from_the_odds(created(1105, {4, 3}, rules)),
              ::testing::IsSupersetOf({"hydrographics at atmosphere 10", "gas giants 0"}));
}

}  // namespace
}  // namespace starlane::creation
