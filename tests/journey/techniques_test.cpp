#include <gtest/gtest.h>

#include <functional>
#include <map>

#include "journey/scenes.hpp"
#include "journey/weight_tuning.hpp"
#include "starlane/journey/planner.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::journey {
namespace {

using testing::patch_of_galaxy;

class PlanningMany : public ::testing::Test {
 protected:
  Effort effort() const {
    Planner planner(galaxy, options, hooks);
    return plan_all(planner, options.objective, journeys);
  }

  const Galaxy galaxy = patch_of_galaxy(3, 40, 40);
  const std::vector<Waypoints> journeys = random_pairs(galaxy, 40, 1);
  Options options = settings::default_journey_options();
  PreparationHooks hooks;
};

TEST_F(PlanningMany, EachTechniqueSettlesFewerWorlds) {
  options.search.heuristics.landmarks = 0;
  options.search.dead_ends = false;
  options.region_size = 200;
  const Options plain = options;
  const Effort baseline = effort();
  const auto settled_with = [&](const auto& change) {
    options = plain;
    change();
    return effort().settled;
  };
  EXPECT_LT(settled_with([&] { options.search.heuristics.landmarks = 8; }), baseline.settled);
  EXPECT_LT(settled_with([&] { options.prepare = Preparation::transit; }), baseline.settled);
  EXPECT_LT(settled_with([&] { options.prepare = Preparation::max_heuristic; }), baseline.settled);
  EXPECT_LT(settled_with([&] { options.weights.weight = 1.5; }), baseline.settled);
}

TEST_F(PlanningMany, AnEarlierAnswerBoundsALaterOne) {
  options.search.bounds.landmarks = false;
  Planner planner(galaxy, options);
  const Journey first = planner.plan(journeys[0]);
  const Journey again = planner.plan(journeys[0]);
  EXPECT_EQ(first.search.counters.bounded, 0);
  EXPECT_EQ(again.search.counters.bounded, 1);
  EXPECT_LT(again.search.counters.queued, first.search.counters.queued);
}

TEST_F(PlanningMany, APausedSearchLosesNoWork) {
  const Journey whole = Planner(galaxy, options).plan(journeys[0]);
  options.budget = 3;
  Planner planner(galaxy, options);
  Journey journey = planner.plan(journeys[0]);
  ASSERT_EQ(journey.status, Status::partial);
  EXPECT_EQ(journey.search.counters.settled, 3);
  EXPECT_GT(journey.jumps, 0);
  EXPECT_FALSE(journey.optimal);
  while (journey.status == Status::partial) journey = planner.resume();
  EXPECT_EQ(journey.search.counters.settled, whole.search.counters.settled);
}

TEST_F(PlanningMany, TheCacheServesOnlyTheSameGraphAndSoundBytes) {
  std::map<std::string, std::optional<std::string>> cache;
  int prepared = 0;
  hooks = {.find = [&](const std::string& key) { return cache[key]; },
           .keep =
               [&](const std::string& key, const std::string& bytes) {
                 cache[key] = bytes;
                 ++prepared;
               }};
  options.prepare = Preparation::transit;
  options.region_size = 100;
  const Effort fresh = effort();
  options.ship.running_cost = 1;
  EXPECT_EQ(effort().settled, fresh.settled);
  EXPECT_EQ(prepared, 1);

  std::string damaged = cache.begin()->second.value_or("");
  damaged.at(damaged.size() / 2) ^= 1;
  cache.begin()->second = damaged;
  EXPECT_EQ(effort().settled, fresh.settled);
  EXPECT_EQ(prepared, 2);

  for (const auto& change : std::vector<std::function<void()>>{
           [&] { options.ship.jump = Parsecs{3}; }, [&] { options.limits.avoid = {WorldId{99}}; },
           [&] { options.objective = Objective::parsecs; },
           [&] {
             Random random(1);
             Planner(testing::with_many_zones(galaxy, random), options, hooks).plan(journeys[0]);
           },
           [&] { options.region_size = 50; },
           [&] { Planner(patch_of_galaxy(4, 40, 40), options, hooks).plan(journeys[0]); }}) {
    const int before = prepared;
    change();
    effort();
    EXPECT_EQ(prepared, before + 1);
  }
}

TEST_F(PlanningMany, TunedWeightsAreSeededBoundedAndNeverWorseThanUniform) {
  options.search.heuristics.landmarks = 0;
  const Climb climb{.restarts = 1, .steps = 12};
  int improved = 0;
  for (const double weight : {1.2, 2.0, 5.0, 100.0}) {
    options.weights = {.weight = weight};
    const Effort uniform = effort();
    Planner planner(galaxy, options);
    options.weights = tune_weights(planner, galaxy, options, journeys, climb);
    EXPECT_EQ(tune_weights(planner, galaxy, options, journeys, climb).sectors,
              options.weights.sectors);
    for (const auto& [sector, own] : options.weights.sectors) EXPECT_LT(own, weight);
    const Effort tuned = effort();
    EXPECT_LE(tuned.settled, uniform.settled);
    EXPECT_LE(tuned.cost, uniform.cost);
    improved += tuned.settled < uniform.settled ? 1 : 0;
  }
  EXPECT_GT(improved, 0);
}

}  // namespace
}  // namespace starlane::journey
