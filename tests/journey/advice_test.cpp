#include "journey/advice.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "journey/brute_force.hpp"
#include "journey/scenes.hpp"
#include "journey/searching/way_finder.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::journey {
namespace {

using namespace starlane::testing;

Options random_ship_and_limits(const Galaxy& galaxy, Random& random) {
  Options options = settings::default_journey_options();
  Ship& ship = options.ship;
  ship.jump = Parsecs{random.between(1, 3)};
  if (random.percent(45)) options.limits = random_limits(galaxy, random);
  if (random.percent(30)) return options;
  ship.tank = Parsecs{random.between(1, 5)};
  if (random.percent(30)) ship.fuel_aboard = Parsecs{random.between(1, ship.tank.value)};
  random.shuffle(ship.fuels);
  ship.fuels.resize(random.between(1, 3));
  return options;
}

TEST(WayFinder, FindsAWayExactlyWhereThePlannerDoes) {
  std::array<int, 2> seen{};
  for (int seed = 1; seed <= 40; ++seed) {
    Random random(seed);
    const Galaxy galaxy = with_many_zones(patch_of_galaxy(seed, 10, 35), random);
    Options options = random_ship_and_limits(galaxy, random);
    options.deep_space = has_tank(options.ship) && seed % 4 == 0;
    Planner planner(galaxy, options);
    const Places places(galaxy, options);
    WayFinder finder(places);
    for (int journey = 0; journey < 25; ++journey) {
      const auto calls = random_hexes(galaxy, random, random.between(2, 4));
      const bool exists = planner.plan_through(calls).status == Status::found;
      ASSERT_EQ(finder.has_way(options.ship, places.waypoints_at(calls)), exists) << seed;
      ++seen.at(exists ? 1 : 0);
    }
  }
  EXPECT_GT(std::ranges::min(seen), 200);
}

TEST(Adviser, GivesTheLeastDriveAndTankForJourneyAfterJourney) {
  int tanks = 0;
  for (int seed = 1; seed <= 12; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Galaxy galaxy = patch_of_galaxy(seed, 9, 30);
    const Options options = random_ship_and_limits(galaxy, random);
    Adviser adviser(galaxy, options);
    for (int journey = 0; journey < 6; ++journey) {
      const auto calls = random_hexes(galaxy, random, 2);
      if (best_score(galaxy, options, calls)) continue;
      const auto least = [&](Parsecs Ship::* part) -> std::optional<Parsecs> {
        for (Options changed = options; changed.ship.*part < longest_jump;) {
          changed.ship.*part += Parsecs{1};
          if (best_score(galaxy, changed, calls)) return changed.ship.*part;
        }
        return std::nullopt;
      };
      const Advice advice = adviser.advise(calls);
      EXPECT_EQ(advice.jump, least(&Ship::jump));
      EXPECT_EQ(advice.tank, has_tank(options.ship) ? least(&Ship::tank) : std::nullopt);
      tanks += advice.tank ? 1 : 0;
    }
  }
  EXPECT_GT(tanks, 3);
}

}  // namespace
}  // namespace starlane::journey
