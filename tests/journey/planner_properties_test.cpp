#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <utility>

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
  int at_empty_ends = 0;
  int dry_stops = 0;
  int prepared = 0;
  int bounded = 0;
  int above_least = 0;
  int resumed = 0;

  void add(const Journey& journey, const std::vector<Hex>& waypoints) {
    ++(journey.status == Status::found ? found : no_route);
    prepared += journey.search.prepared != Preparation::none ? 1 : 0;
    bounded += static_cast<int>(journey.search.counters.bounded);
    for (const Stop& stop : journey.stops) {
      if (!stop.world.valid())
        ++(std::ranges::count(waypoints, stop.hex) > 0 ? at_empty_ends : in_deep_space);
      dry_stops += stop.world.valid() && stop.fuel == FuelSource::none ? 1 : 0;
    }
  }
};

void compare_with_brute_force(const Galaxy& galaxy, const Options& options, Random& random,
                              int journeys, Seen& seen) {
  Planner planner(galaxy, options);
  for (int count = 0; count < journeys; ++count) {
    const auto waypoints =
        random_hexes(galaxy, random, random.percent(75) ? 2 : random.between(3, 4));
    Journey journey = planner.plan_through(waypoints);
    for (; journey.status == Status::partial; journey = planner.resume()) {
      expect_flyable(galaxy, options, waypoints, journey);
      ++seen.resumed;
    }
    seen.add(journey, waypoints);
    const std::optional<Score> best = best_score(galaxy, options, waypoints);
    ASSERT_EQ(journey.status == Status::found, best.has_value());
    if (!best) continue;
    expect_flyable(galaxy, options, waypoints, journey);
    const Score score = score_of(galaxy, journey, options.objective);
    seen.above_least += std::pair(score[0], score[1]) > std::pair((*best)[0], (*best)[1]) ? 1 : 0;
    if (options.weights.weight == 1) {
      EXPECT_EQ(score, *best);
      EXPECT_TRUE(journey.optimal);
    } else {
      EXPECT_LE(static_cast<double>(score.front()),
                options.weights.weight * static_cast<double>(best->front()));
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
    const Galaxy galaxy =
        with_many_zones(patch_of_galaxy(seed, trial.size, trial.density_percent), random);
    Options options = settings::default_journey_options();
    options.objective = static_cast<Objective>(seed % 3);
    options.ship.jump = Parsecs{random.between(1, 3)};
    options.ship.running_cost = random.percent(50) ? 500 : 15'000;
    if (random.percent(45)) options.limits = random_limits(galaxy, random);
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
  EXPECT_GT(seen.at_empty_ends, 20);
}

TEST(PlannerProperties, EveryTankAndFuelGivesTheBestJourney) {
  const Seen seen = compare_on_generated_galaxies({90, 12, 6}, fit_tank);
  EXPECT_GT(seen.found, 150);
  EXPECT_GT(seen.dry_stops, 50);
  EXPECT_EQ(seen.in_deep_space, 0);
  EXPECT_GT(seen.at_empty_ends, 10);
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

/// Each world but the origin to which `planner` finds a journey of at most that many jumps.
std::vector<Reached> reach_by_planning(const Galaxy& galaxy, Planner& planner, Hex origin,
                                       int most_jumps) {
  std::vector<Reached> reached;
  for (const WorldId world : galaxy.worlds().ids()) {
    const Journey journey = planner.plan_through({origin, galaxy.worlds()[world].hex});
    if (journey.jumps == 0 || journey.jumps > most_jumps) continue;
    reached.push_back({world, journey.jumps, journey.parsecs, journey.stops.back().fuel});
  }
  std::ranges::stable_sort(reached, {},
                           [](const Reached& it) { return std::pair(it.jumps, it.parsecs); });
  return reached;
}

Options any_ship(const Galaxy& galaxy, Random& random) {
  Options options = settings::default_journey_options();
  options.objective = static_cast<Objective>(random.below(3));
  options.ship.jump = Parsecs{random.between(1, 3)};
  if (random.percent(60)) options.limits = random_limits(galaxy, random);
  if (random.percent(60)) fit_tank(options, random);
  options.deep_space = options.ship.tank > Parsecs{0} && random.percent(30);
  return options;
}

TEST(PlannerProperties, ReachAgreesWithTheJourneysToEveryWorld) {
  int listed = 0;
  int left_out = 0;
  int avoided = 0;
  for (int seed = 1; seed <= 80; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Galaxy galaxy = with_many_zones(patch_of_galaxy(seed, 10, 40), random);
    Options options = any_ship(galaxy, random);
    const Hex origin = random_hexes(galaxy, random, 1).front();
    const int jumps = random.pick(std::array{1, 2, 3, 5, std::numeric_limits<int>::max()});
    const std::vector<Reached> reached = reach(galaxy, options, origin, jumps);
    EXPECT_EQ(Planner(galaxy, options).reach(origin, jumps), reached);

    options.objective = Objective::jumps;
    Planner planner(galaxy, options);
    EXPECT_EQ(reached, reach_by_planning(galaxy, planner, origin, jumps));
    listed += static_cast<int>(reached.size());
    left_out += static_cast<int>(galaxy.worlds().size() - reached.size());
    for (const Reached& it : reached) {
      avoided += options.limits.avoid_red && galaxy.worlds()[it.world].zone == 'R' ? 1 : 0;
    }
  }
  EXPECT_GT(listed, 500);
  EXPECT_GT(left_out, 500);
  EXPECT_GT(avoided, 5);
}

TEST(PlannerProperties, OneSearchGivesTheBestJourneyToEachOfManyGoals) {
  Seen seen;
  for (int seed = 1; seed <= 50; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Galaxy galaxy = with_many_zones(patch_of_galaxy(seed, 10, 40), random);
    const Options options = any_ship(galaxy, random);
    std::vector<Hex> goals = random_hexes(galaxy, random, 5);
    goals.push_back(goals.back());
    const Hex origin = goals[1];
    const std::vector<Journey> journeys = Planner(galaxy, options).plan_to_each(origin, goals);
    ASSERT_EQ(journeys.size(), goals.size());
    for (std::size_t goal = 0; goal < goals.size(); ++goal) {
      const Journey& journey = journeys[goal];
      const std::vector<Hex> ends{origin, goals[goal]};
      seen.add(journey, ends);
      const std::optional<Score> best = best_score(galaxy, options, ends);
      ASSERT_EQ(journey.status == Status::found, best.has_value());
      if (!best) continue;
      expect_flyable(galaxy, options, ends, journey);
      EXPECT_EQ(score_of(galaxy, journey, options.objective), *best);
    }
  }
  EXPECT_GT(seen.found, 120);
  EXPECT_GT(seen.no_route, 20);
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
