#include <gtest/gtest.h>

#include <array>
#include <functional>

#include "journey/brute_force.hpp"
#include "journey/scenes.hpp"
#include "starlane/journey/planner.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::journey {
namespace {

using namespace starlane::testing;

struct Seen {
  int found = 0;
  int no_route = 0;
  int in_deep_space = 0;
  int dry_stops = 0;
  int prepared = 0;
  int bounded = 0;
  int above_least = 0;
  int resumed = 0;

  void add(const Journey& journey) {
    ++(journey.status == Status::found ? found : no_route);
    prepared += journey.search.prepared != Preparation::none ? 1 : 0;
    bounded += static_cast<int>(journey.search.counters.bounded);
    for (const Stop& stop : journey.stops) {
      in_deep_space += stop.world.valid() ? 0 : 1;
      dry_stops += stop.world.valid() && stop.fuel == FuelSource::none ? 1 : 0;
    }
  }
};

void compare_with_brute_force(const Galaxy& galaxy, const Options& options, Random& random,
                              int journeys, Seen& seen) {
  Planner planner(galaxy, options);
  for (int count = 0; count < journeys; ++count) {
    const auto waypoints =
        random_waypoints(galaxy, random, random.percent(75) ? 2 : random.between(3, 4));
    Journey journey = planner.plan(waypoints);
    for (; journey.status == Status::partial; journey = planner.resume()) {
      expect_flyable(galaxy, options, waypoints, journey);
      ++seen.resumed;
    }
    seen.add(journey);
    const std::optional<Score> best = best_score(galaxy, options, waypoints);
    ASSERT_EQ(journey.status == Status::found, best.has_value());
    if (!best) continue;
    expect_flyable(galaxy, options, waypoints, journey);
    const Score score = score_of(journey, options.objective);
    seen.above_least += score > *best ? 1 : 0;
    if (options.weights.weight == 1) {
      EXPECT_EQ(score, *best);
      EXPECT_TRUE(journey.optimal);
    } else {
      EXPECT_LE(static_cast<double>(score.first),
                options.weights.weight * static_cast<double>(best->first));
      EXPECT_EQ(journey.optimal, journey.jumps == 0);
    }
  }
}

struct Trial {
  int galaxies = 0;
  int size = 0;
  int journeys = 0;
  int density_percent = 40;
};

/// `vary` sets the options that a test is about. The others are drawn at random.
Seen compare_on_generated_galaxies(const Trial& trial,
                                   const std::function<void(Options&, Random&)>& vary) {
  Seen seen;
  for (int seed = 1; seed <= trial.galaxies; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Galaxy galaxy = patch_of_galaxy(seed, trial.size, trial.density_percent);
    Options options = settings::default_journey_options();
    options.objective = static_cast<Objective>(seed % 3);
    options.ship.jump = Parsecs{random.between(1, 3)};
    options.ship.running_cost = random.percent(50) ? 500 : 15'000;
    if (random.percent(60)) options.limits = random_limits(galaxy, random);
    options.search = random_search_options(random);
    options.region_size = random.between(4, 60);
    options.threads = random.between(1, 2);
    vary(options, random);
    compare_with_brute_force(galaxy, options, random, trial.journeys, seen);
  }
  return seen;
}

void fit_tank(Options& options, Random& random) {
  Ship& ship = options.ship;
  ship.tank = Parsecs{random.between(1, 6)};
  if (random.percent(30)) ship.fuel_aboard = Parsecs{random.between(1, ship.tank.value)};
  random.shuffle(ship.fuels);
  ship.fuels.resize(random.between(1, 3));
  if (random.percent(30)) options.ports.fuel_prices[Fuel::wilderness] = 200;
}

void ignore_fuel(Options& options, Random& random) {
  options.objective = random.percent(50) ? Objective::jumps : Objective::parsecs;
}

TEST(PlannerProperties, EveryObjectiveAndLimitGivesTheBestJourney) {
  const Seen seen =
      compare_on_generated_galaxies({60, 14, 10}, [](Options& options, Random& random) {
        if (random.percent(10)) options.ship.jump = Parsecs{random.between(4, 12)};
      });
  EXPECT_GT(seen.found, 200);
  EXPECT_GT(seen.no_route, 50);
  EXPECT_GT(seen.bounded, 20);
}

TEST(PlannerProperties, EveryTankAndFuelGivesTheBestJourney) {
  const Seen seen = compare_on_generated_galaxies({90, 12, 6}, fit_tank);
  EXPECT_GT(seen.found, 150);
  EXPECT_GT(seen.dry_stops, 50);
  EXPECT_EQ(seen.in_deep_space, 0);
}

TEST(PlannerProperties, DeepSpaceGivesTheBestJourney) {
  const Seen seen =
      compare_on_generated_galaxies({36, 10, 3, 25}, [](Options& options, Random& random) {
        fit_tank(options, random);
        options.ship.jump = Parsecs{random.between(1, 2)};
        options.deep_space = true;
      });
  EXPECT_GT(seen.in_deep_space, 50);
  EXPECT_GT(seen.no_route, 5);
}

class PreparedProperties : public ::testing::TestWithParam<Preparation> {};

// Jumps of equal length make ties everywhere in these galaxies.
TEST_P(PreparedProperties, StaysOptimal) {
  const Seen seen =
      compare_on_generated_galaxies({30, 22, 12}, [](Options& options, Random& random) {
        ignore_fuel(options, random);
        options.prepare = GetParam();
        options.search.dead_ends = GetParam() == Preparation::none || options.search.dead_ends;
      });
  EXPECT_GT(seen.found, 120);
  EXPECT_EQ(seen.prepared > 100, GetParam() != Preparation::none);
}

TEST_P(PreparedProperties, WeightsStayWithinTheirBound) {
  const Seen seen =
      compare_on_generated_galaxies({30, 22, 8}, [](Options& options, Random& random) {
        random.percent(20) ? fit_tank(options, random) : ignore_fuel(options, random);
        options.prepare = GetParam();
        options.weights.weight = random.pick(std::array{1.1, 1.25, 2.0, 100.0});
        if (random.percent(50))
          options.weights.sectors = {{"Upper left", 1.0}, {"lower right", 500.0}};
      });
  EXPECT_GT(seen.above_least, 5);
}

TEST_P(PreparedProperties, ASearchResumedAfterEachBudgetEndsOptimal) {
  const Seen seen =
      compare_on_generated_galaxies({24, 14, 5}, [](Options& options, Random& random) {
        if (random.percent(30)) fit_tank(options, random);
        options.prepare = GetParam();
        options.budget = random.between(1, 9);
      });
  EXPECT_GT(seen.resumed, 100);
}

std::string technique_name(const ::testing::TestParamInfo<Preparation>& technique) {
  return std::array{"DeadEnds", "MaxHeuristic", "Transit"}.at(technique.index);
}

INSTANTIATE_TEST_SUITE_P(Techniques, PreparedProperties,
                         ::testing::Values(Preparation::none, Preparation::max_heuristic,
                                           Preparation::transit),
                         technique_name);

}  // namespace
}  // namespace starlane::journey
