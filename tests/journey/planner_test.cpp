#include "starlane/journey/planner.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "journey/advice.hpp"
#include "journey/scenes.hpp"
#include "starlane/base/error.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::journey {
namespace {

using namespace starlane::testing;
using ::testing::ElementsAre;
using ::testing::IsEmpty;

const World starport_a{.uwp = "A000000-0", .pbg = "000"};
const World starport_c{.uwp = "C000000-0", .pbg = "000"};
const World bare_rock{.uwp = "X000000-0", .pbg = "000"};
const World giant{.uwp = "X000000-0", .pbg = "001"};
const World ocean{.uwp = "X86A000-0", .pbg = "000"};

std::vector<WorldId> end_to_end(const Galaxy& galaxy) {
  return {WorldId{0}, WorldId{galaxy.worlds().size() - 1}};
}

template <class T>
std::vector<T> each_stops(const Journey& journey, T Stop::* member) {
  std::vector<T> values;
  values.reserve(journey.stops.size());
  for (const Stop& stop : journey.stops) values.push_back(stop.*member);
  return values;
}

class Planning : public ::testing::Test {
 protected:
  Journey across(const Galaxy& galaxy) const {
    return Planner(galaxy, options).plan(end_to_end(galaxy));
  }
  Advice advice_across(const Galaxy& galaxy) const {
    EXPECT_EQ(across(galaxy).status, Status::no_route);
    return advise(galaxy, options, end_to_end(galaxy));
  }

  Options options = settings::default_journey_options();
};

TEST_F(Planning, TellsTheKindsOfFuelApartAndAddsUpTheCosts) {
  options.ship.days_per_stop = 3;
  const Journey journey = across(galaxy_in_a_line({{1, starport_a},
                                                   {3, giant},
                                                   {5, ocean},
                                                   {7, bare_rock},
                                                   {8, starport_c},
                                                   {10, starport_a}}));
  using enum FuelSource;
  EXPECT_THAT(each_stops(journey, &Stop::fuel),
              ElementsAre(unrefined, gas_giant, water, none, unrefined, unrefined));
  EXPECT_THAT(each_stops(journey, &Stop::credits),
              ElementsAre(4000, 15'000, 15'000, 25'000, 19'300, 18'000));
  EXPECT_EQ(journey.days, (5 * 7) + (4 * 3));

  options.ship.fuels = {Fuel::refined};
  EXPECT_THAT(each_stops(across(galaxy_in_a_line({{1, starport_a}, {3, starport_c}})), &Stop::fuel),
              ElementsAre(refined, none));
}

TEST_F(Planning, BuysOnlyEnoughDearFuelToReachFreeFuel) {
  options.ship.tank = Parsecs{6};
  const Journey journey = across(galaxy_in_a_line({{1, starport_a},
                                                   {3, giant},
                                                   {5, starport_c},
                                                   {7, bare_rock},
                                                   {9, starport_c},
                                                   {11, bare_rock}}));
  EXPECT_THAT(each_stops(journey, &Stop::refuel),
              ElementsAre(Parsecs{2}, Parsecs{6}, Parsecs{0}, Parsecs{0}, Parsecs{2}, Parsecs{0}));
}

TEST_F(Planning, LimitsSpareTheEndsAndTheWaypoints) {
  const World red{.zone = 'R'};
  const Galaxy galaxy = galaxy_in_a_line({{1, red}, {3, giant}, {5, red}, {7, red}});
  options.limits.avoid_red = true;
  options.prepare = Preparation::transit;
  Planner planner(galaxy, options);
  EXPECT_EQ(planner.plan({WorldId{0}, WorldId{3}}).status, Status::no_route);
  const Journey journey = planner.plan({WorldId{0}, WorldId{2}, WorldId{3}});
  EXPECT_EQ(journey.jumps, 3);
  EXPECT_EQ(journey.search.prepared, Preparation::none);
  EXPECT_EQ(journey.search.fallback, "a waypoint lies outside the limits");
}

TEST_F(Planning, AnomaliesAreStopsOnlyIfAllowed) {
  const Galaxy galaxy = galaxy_in_a_line({{1, giant}, {3, {.anomaly = true}}, {5, giant}});
  EXPECT_TRUE(advice_across(galaxy).anomalies);
  EXPECT_EQ(across(with_anomalies(galaxy)).jumps, 2);
}

TEST_F(Planning, RefusesWhatCannotBePlanned) {
  const Galaxy galaxy = galaxy_in_a_line({{1, giant}, {3, giant}});
  Planner planner(galaxy, options);
  EXPECT_THROW(planner.plan({}), Error);
  EXPECT_THROW(planner.plan({WorldId{0}, WorldId{2}}), Error);
  EXPECT_THROW(planner.resume(), Error);
  EXPECT_THROW(planner.set_weights({.weight = 0.5}), Error);
  EXPECT_THROW(Planner(galaxy, Options{}), Error);
  options.deep_space = true;
  EXPECT_THROW(Planner(galaxy, options), Error);
}

TEST_F(Planning, AdvisesTheLeastDriveAndTankForARift) {
  const Galaxy galaxy = galaxy_in_a_line({{1, giant}, {3, giant}, {8, giant}});
  const Advice advice = advice_across(galaxy);
  EXPECT_EQ(advice.nearest, galaxy.worlds()[WorldId{1}].hex);
  EXPECT_EQ(advice.missed, WorldId{2});
  EXPECT_EQ(advice.jump, Parsecs{5});
  EXPECT_EQ(advice.deep_space_tank, Parsecs{5});
  EXPECT_THAT(advice.limits, IsEmpty());
}

TEST_F(Planning, AdvisesTheLeastTankForDryWorlds) {
  options.ship.tank = Parsecs{2};
  const Advice advice =
      advice_across(galaxy_in_a_line({{1, giant}, {3, bare_rock}, {5, bare_rock}, {7, giant}}));
  EXPECT_EQ(advice.tank, Parsecs{6});
  EXPECT_EQ(advice.jump, std::nullopt);
}

TEST_F(Planning, NamesTheLimitInTheWay) {
  options.limits = {.avoid_red = true, .avoid_amber = true};
  const World amber{.zone = 'A'};
  EXPECT_THAT(advice_across(galaxy_in_a_line({{1, giant}, {3, amber}, {5, giant}})).limits,
              ElementsAre(Limit::amber));
  EXPECT_TRUE(
      advice_across(galaxy_in_a_line({{1, giant}, {3, amber}, {5, {.zone = 'F'}}, {7, giant}}))
          .all_limits);
}

TEST_F(Planning, EntersADeadEndOnlyForTheGoal) {
  const Galaxy galaxy =
      galaxy_in_a_line({{1, giant}, {3, giant}, {5, giant}, {7, giant}, {8, giant}, {9, giant}});
  options.search.heuristics = {.parsecs = false, .min_edge = false, .landmarks = 0};
  const auto settled = [&](bool dead_ends) {
    options.search.dead_ends = dead_ends;
    Planner planner(galaxy, options);
    EXPECT_EQ(planner.plan({WorldId{5}, WorldId{0}}).jumps, 4);
    return planner.plan({WorldId{2}, WorldId{5}}).search.counters.settled;
  };
  EXPECT_LT(settled(true), settled(false));
}

}  // namespace
}  // namespace starlane::journey
