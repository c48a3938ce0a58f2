#include "starlane/journey/planner.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <optional>
#include <utility>
#include <vector>

#include "journey/advice.hpp"
#include "journey/rules/itinerary.hpp"
#include "journey/rules/services.hpp"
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

Hex row(int number) { return to_hex({0, 0}, {1, number}); }

std::optional<ErrorKind> refusal_of(const auto& request) {
  try {
    request();
  } catch (const Error& error) {
    return error.kind();
  }
  return std::nullopt;
}

class Planning : public ::testing::Test {
 protected:
  Journey across(const Galaxy& galaxy) const {
    return Planner(galaxy, options).plan(end_to_end(galaxy));
  }
  Advice advice_across(const Galaxy& galaxy) const {
    EXPECT_EQ(across(galaxy).status, Status::no_route);
    return Adviser(galaxy, options).advise(hexes_of(galaxy, end_to_end(galaxy)));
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

TEST_F(Planning, RefusesHexesAndAreasThatAreNone) {
  const Galaxy galaxy = galaxy_in_a_line({{1, giant}, {3, giant}});
  Planner planner(galaxy, options);
  EXPECT_EQ(refusal_of([&] { planner.plan_through({row(1), row(41)}); }), ErrorKind::not_found);
  EXPECT_EQ(refusal_of([&] { planner.plan_to_each(row(1), {row(0)}); }), ErrorKind::not_found);
  EXPECT_EQ(refusal_of([&] { planner.reach(row(0), 1); }), ErrorKind::not_found);
  EXPECT_EQ(refusal_of([&] { planner.reach(row(1), 0); }), ErrorKind::usage);
  EXPECT_EQ(
      refusal_of([&] { Adviser(galaxy, options).advise(hexes_of(galaxy, end_to_end(galaxy))); }),
      ErrorKind::usage);
  const auto refusal_under = [&](const Limits& limits) {
    options.limits = limits;
    return refusal_of([&] { across(galaxy); });
  };
  EXPECT_EQ(refusal_under({.avoid = {WorldId{2}}}), ErrorKind::not_found);
  EXPECT_EQ(refusal_under({.avoid_subsectors = {{.index = 16}}}), ErrorKind::usage);
  EXPECT_EQ(refusal_under({.avoid_vicinities = {{row(1), Parsecs{-1}}}}), ErrorKind::usage);
}

TEST_F(Planning, TheCallerCapsTheStatesAndARefusalSpoilsNothing) {
  EXPECT_EQ(options.most_states, Options{}.most_states);
  const Galaxy galaxy = galaxy_in_a_line({{1, giant}, {3, giant}, {5, giant}});
  options.ship.tank = Parsecs{4};
  options.most_states = 30;
  Planner planner(galaxy, options);
  EXPECT_EQ(refusal_of([&] { planner.plan_through({row(1), row(5), row(1)}); }), ErrorKind::limit);
  EXPECT_EQ(planner.plan(end_to_end(galaxy)).jumps, 2);
  options.most_states = 10;
  EXPECT_EQ(refusal_of([&] { reach(galaxy, options, row(1), 1); }), ErrorKind::limit);
}

TEST_F(Planning, AdvisesOnlyWhatFitsTheCapOnStates) {
  const Galaxy galaxy = galaxy_in_a_line({{1, giant}, {3, bare_rock}, {5, giant}});
  options.ship.tank = Parsecs{2};
  options.most_states = 25;
  EXPECT_EQ(advice_across(galaxy).tank, Parsecs{4});
  options.most_states = 18;
  EXPECT_EQ(advice_across(galaxy).tank, std::nullopt);
}

TEST_F(Planning, PrefersAnyAmberStopsToARedOneButNeverALongerJourney) {
  const World red{.zone = 'R'};
  const World amber{.zone = 'A'};
  options.ship.jump = Parsecs{3};
  // Three jumps lead by rows 3 and 6, 4 and 6, or 4 and 7.
  const auto stops_between = [&](const World& at_3, const World& at_4, const World& at_6,
                                 const World& at_7) {
    const Journey journey = across(galaxy_in_a_line({{1, giant},
                                                     {2, giant},
                                                     {3, at_3},
                                                     {4, at_4},
                                                     {5, giant},
                                                     {6, at_6},
                                                     {7, at_7},
                                                     {9, giant}}));
    EXPECT_EQ(cost_under(options.objective, journey), 3);
    return std::pair(journey.stops.at(1).hex, journey.stops.at(2).hex);
  };
  EXPECT_EQ(stops_between(giant, amber, red, amber), std::pair(row(4), row(7)));
  EXPECT_EQ(stops_between(red, red, giant, amber).second, row(6));
  EXPECT_EQ(stops_between(giant, amber, amber, amber), std::pair(row(3), row(6)));
}

TEST_F(Planning, AnEmptyHexMayBeAWaypointButNoOtherStop) {
  const Galaxy galaxy = galaxy_in_a_line({{3, giant}, {7, giant}});
  Planner planner(galaxy, options);
  const Journey journey = planner.plan_through({row(1), row(5), row(9)});
  EXPECT_THAT(each_stops(journey, &Stop::world),
              ElementsAre(WorldId{}, WorldId{0}, WorldId{}, WorldId{1}, WorldId{}));
  EXPECT_EQ(journey.search.fallback, "a waypoint is an empty hex");
  EXPECT_EQ(planner.plan_through({row(1), row(9)}).status, Status::no_route);

  const Advice advice = Adviser(galaxy, options).advise({row(1), row(9)});
  EXPECT_EQ(advice.nearest, row(3));
  EXPECT_EQ(advice.missed, row(9));
  EXPECT_EQ(advice.jump, Parsecs{4});
}

TEST_F(Planning, SearchesNoMoreForLegsTogetherThanForEachAlone) {
  options.ship.tank = Parsecs{4};
  options.search.heuristics.landmarks = 0;
  const Galaxy galaxy = patch_of_galaxy(1, 24, 45);
  Planner planner(galaxy, options);
  Random random(1);
  Waypoints waypoints;
  std::int64_t alone = 0;
  for (const WorldId world : random_waypoints(galaxy, random, 20)) {
    if (!has_gas_giant(galaxy.worlds()[world])) continue;
    if (!waypoints.empty()) {
      const Journey leg = planner.plan({waypoints.back(), world});
      if (leg.status != Status::found) continue;
      alone += leg.search.counters.queued;
    }
    waypoints.push_back(world);
  }
  ASSERT_GT(waypoints.size(), 8);
  EXPECT_LE(planner.plan(waypoints).search.counters.queued, alone * 11 / 10);
}

TEST_F(Planning, ReachesABarredWorldButNothingByWayOfIt) {
  options.limits.avoid = {WorldId{1}};
  const Galaxy galaxy = galaxy_in_a_line({{2, giant}, {4, ocean}, {6, giant}});
  EXPECT_THAT(reach(galaxy, options, row(1), 9),
              ElementsAre(Reached{WorldId{0}, 1, Parsecs{1}, FuelSource::gas_giant},
                          Reached{WorldId{1}, 2, Parsecs{3}, FuelSource::water}));
}

TEST_F(Planning, AnExactAllegianceDoesNotStandForLongerOnes) {
  const Galaxy galaxy = galaxy_in_a_line({{1, giant}, {3, {.allegiance = "NaHu"}}, {5, giant}});
  options.limits = {.never_exact_allegiances = {"Na"}};
  EXPECT_EQ(across(galaxy).jumps, 2);
  options.limits = {.never_exact_allegiances = {"NaHu"}};
  EXPECT_THAT(advice_across(galaxy).limits, ElementsAre(Limit::never_allegiances));
  options.limits = {.only_exact_allegiances = {"Na"}};
  EXPECT_THAT(advice_across(galaxy).limits, ElementsAre(Limit::only_allegiances));
}

TEST_F(Planning, NamesTheAreaInTheWayThoughItHoldsOnlyEmptyHexes) {
  const Galaxy galaxy = galaxy_in_a_line({{1, giant}, {5, giant}});
  options.ship.tank = Parsecs{4};
  options.deep_space = true;
  ASSERT_EQ(across(galaxy).jumps, 2);
  const auto in_the_way = [&](const Limits& limits) {
    options.limits = limits;
    return advice_across(galaxy).limits;
  };
  EXPECT_THAT(in_the_way({.avoid_sectors = {{0, 0}}}), ElementsAre(Limit::sectors));
  EXPECT_THAT(in_the_way({.avoid_subsectors = {{{0, 0}, 0}}}), ElementsAre(Limit::subsectors));
  EXPECT_THAT(in_the_way({.avoid_vicinities = {{row(3), Parsecs{1}}}}),
              ElementsAre(Limit::vicinities));
}

TEST_F(Planning, PricesAGivenPathWhateverTheDriveButNotBeyondTheTank) {
  const Galaxy galaxy = galaxy_in_a_line({{1, starport_a}, {5, bare_rock}, {6, starport_c}});
  const std::vector path{WorldId{0}, WorldId{1}, WorldId{2}};
  EXPECT_THAT(each_stops(itinerary_along(galaxy, options, path), &Stop::credits),
              ElementsAre(8000, 25'000, 15'300));
  options.ship.tank = Parsecs{4};
  EXPECT_EQ(refusal_of([&] { itinerary_along(galaxy, options, path); }), ErrorKind::usage);
}

TEST_F(Planning, AdvisesTheLeastDriveAndTankForARift) {
  const Galaxy galaxy = galaxy_in_a_line({{1, giant}, {3, giant}, {8, giant}});
  const Advice advice = advice_across(galaxy);
  EXPECT_EQ(advice.nearest, galaxy.worlds()[WorldId{1}].hex);
  EXPECT_EQ(advice.missed, galaxy.worlds()[WorldId{2}].hex);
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
  EXPECT_THAT(
      advice_across(galaxy_in_a_line({{1, giant}, {3, amber}, {5, {.zone = 'F'}}, {7, giant}}))
          .limits_together,
      ElementsAre(Limit::red, Limit::amber));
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
