#include "traffic/week/port_week.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>
#include <vector>

#include "traffic/traded_galaxy.hpp"

namespace starlane::traffic {
namespace {

using testing::TradedGalaxy;

constexpr calendar::Week some_week{57'600};

class AWeekInPort : public ::testing::Test {
 protected:
  PortWeek week_of(const TradedGalaxy& of, WorldId world, int seed = 1) const {
    return {of.shipping, couriers, world, dice::Seed{seed}, some_week};
  }

  /// By coordinates, which mean the same in any galaxy.
  auto ships_at(const TradedGalaxy& of, Hex port_hex, bool backwards = false) const {
    const WorldId world = of.galaxy.world_at(port_hex).value_or(WorldId{});
    const auto hex = [&](WorldId id) { return id.valid() ? of.galaxy.worlds()[id].hex : Hex{}; };
    std::vector<std::tuple<ShipClass, std::int64_t, Hex, Hex, Hex, Hex, std::uint64_t>> ships;
    for (Arrival ship : week_of(of, world).arrivals(of.routes_at(world, {}, backwards))) {
      const Course& course = ship.course;
      ships.emplace_back(ship.ships, ship.day.days, hex(course.from), hex(course.last_stop),
                         hex(course.next_stop), hex(course.bound), ship.dice.bits());
    }
    return ships;
  }

  /// A port with through trade, and some dozens of ships a week.
  WorldId middling_port() const {
    return std::ranges::min(traded.galaxy.worlds().ids(), {}, [&](WorldId world) {
      const bool is_passed = traded.results.worlds[world].through.routes > 5;
      return std::pair(!is_passed, std::abs(traded.shipping.calls_at(world).all() - 2500));
    });
  }

  const TradedGalaxy traded{testing::small_sample(1)};
  CourierLinks couriers;
  const WorldId port = middling_port();
};

TEST_F(AWeekInPort, ArrivalsAverageTheSailingsOfEachLink) {
  constexpr int seeds = 400;
  const RouteChoice routes = traded.routes_at(port);
  std::map<std::pair<WorldId, ShipClass>, int> seen;
  int strays = 0;
  for (int seed = 0; seed < seeds; ++seed) {
    for (const Arrival& ship : week_of(traded, port, seed).arrivals(routes))
      ++(ship.is_stray ? strays : seen[{ship.course.last_stop, ship.ships}]);
  }
  const auto expect_mean = [&](int count, Frequency rate) {
    const double mean =
        seeds * static_cast<double>(rate.ships) / static_cast<double>(rate.years) / 52;
    EXPECT_NEAR(count, mean, 4 * std::sqrt(mean) + (mean > 0 ? 1 : 0));
  };
  for (const Service& service : traded.shipping.services_at(port)) {
    for (const ShipClass ships : classes_by_size)
      expect_mean(seen[{service.neighbour, ships}], service.sailings[ships]);
  }
  expect_mean(strays, {traded.shipping.strays_at(port), 1});
  EXPECT_GT(strays, 0);
}

TEST_F(AWeekInPort, EachShipWorksARouteThatUsesItsLinkThatWay) {
  int passing = 0;
  for (const WorldId world : {port, traded.busiest()}) {
    const PortWeek week = week_of(traded, world);
    const std::vector<Arrival> ships = week.arrivals(traded.routes_at(world));
    EXPECT_EQ(std::ssize(ships), week.counts().all());
    for (const auto& [kind, is_stray, day, course, dice] : ships) {
      EXPECT_EQ(calendar::Week::of(day), some_week);
      if (is_stray) continue;
      const std::vector<WorldId> path = traded.path_between(course.from, course.bound);
      const auto here = std::ranges::find(path, world);
      ASSERT_TRUE(here != path.end() && here != path.begin());
      EXPECT_EQ(here[-1], course.last_stop);
      EXPECT_EQ(here + 1 == path.end() ? WorldId{} : here[1], course.next_stop);
      passing += course.next_stop.valid() ? 1 : 0;
    }
  }
  EXPECT_GT(passing, 10);
}

TEST_F(AWeekInPort, TheSmallShipsComeFirstAndEachClassByDay) {
  const auto ships = week_of(traded, traded.busiest()).arrivals(traded.routes_at(traded.busiest()));
  EXPECT_EQ(ships.front().ships, ShipClass::tramps);
  EXPECT_NE(ships.back().ships, ShipClass::tramps);
  EXPECT_TRUE(std::ranges::is_sorted(ships, {}, [](const Arrival& ship) {
    return std::pair(std::ranges::find(classes_by_size, ship.ships), ship.day);
  }));
}

TEST_F(AWeekInPort, ItIsTheSameWithOtherIdsAndRoutesFoundInAnotherOrder) {
  std::vector<Sector> sectors = traded.galaxy.sectors();
  std::vector<World> worlds = traded.galaxy.worlds();
  sectors.push_back({.position = {-9, 0}, .name = "Far"});
  worlds.push_back({.hex = to_hex({-9, 0}, {1, 1}), .name = "First"});
  const TradedGalaxy wider({sectors, worlds});
  const Hex hex = traded.galaxy.worlds()[port].hex;
  ASSERT_NE(wider.galaxy.world_at(hex), port);
  ASSERT_GT(ships_at(traded, hex).size(), 10);
  EXPECT_EQ(ships_at(wider, hex, true), ships_at(traded, hex));
}

TEST_F(AWeekInPort, TheFilterMarksTheShipsThatGoOnToAWorld) {
  const WorldId world = traded.busiest();
  const auto all = week_of(traded, world).arrivals(traded.routes_at(world));
  const auto passing = std::ranges::find_if(all, [](const Arrival& ship) {
    return ship.course.next_stop.valid() && ship.course.next_stop != ship.course.bound;
  });
  ASSERT_NE(passing, all.end());
  for (const WorldId goal : {passing->course.next_stop, passing->course.bound, world}) {
    for (const Arrival& ship : week_of(traded, world).arrivals(traded.routes_at(world, {goal}))) {
      const Course& course = ship.course;
      const auto path = ship.is_stray ? std::vector{world, course.bound}
                                      : traded.path_between(course.from, course.bound);
      const auto onward = std::ranges::find(path, world) + 1;
      EXPECT_EQ(course.wanted,
                course.bound == goal || std::find(onward, path.end(), goal) != path.end());
    }
  }
}

TEST_F(AWeekInPort, CouriersGoOnAlongTheirNetwork) {
  const WorldId one{0};
  const WorldId other{1};
  ASSERT_GT(port, other);
  couriers = CourierLinks({comms::Network{.links = {{one, port}, {other, port}}}});
  int seen = 0;
  for (const Arrival& ship : week_of(traded, port).arrivals(traded.routes_at(port))) {
    if (ship.ships != ShipClass::couriers) continue;
    ++seen;
    EXPECT_EQ(ship.course.next_stop, ship.course.from == one ? other : one);
  }
  EXPECT_GT(seen, 0);
}

TEST_F(AWeekInPort, AStrayComesFromNearbyIfAnyWorldIs) {
  const TradedGalaxy lonely(testing::one_sector_of({testing::world_in(1, 1, "Port", "A555155-5"),
                                                    testing::world_in(1, 3, "Near", "X555000-0"),
                                                    testing::world_in(1, 6, "Alone", "A555155-5")}),
                            {"traffic.strays.calls.A=520"});
  for (const auto& [world, origin] : {std::pair(WorldId{0}, WorldId{1}), {WorldId{2}, WorldId{}}}) {
    const auto ships = week_of(lonely, world).arrivals(lonely.routes_at(world));
    ASSERT_FALSE(ships.empty());
    for (const Arrival& ship : ships) EXPECT_EQ(ship.course.from, origin);
  }
}

TEST(RouteChoice, CargoShipsGoByTonsAndLinersByPassengers) {
  const WorldId port{0};
  const WorldId last{1};
  const WorldId heavy{2};
  RouteChoice::Builder builder(port, {});
  builder.add(std::vector{heavy, last, port}, {.passengers = 0, .tons = 300});
  builder.add(std::vector{port, last}, {.passengers = 5, .tons = 100});
  const RouteChoice routes = std::move(builder).finish();
  int from_heavy = 0;
  for (int seed = 0; seed < 2000; ++seed) {
    const dice::FixedDice dice(dice::Seed{seed}, {}, {});
    from_heavy += routes.draw(last, ShipClass::tramps, dice).from == heavy ? 1 : 0;
    EXPECT_EQ(routes.draw(last, ShipClass::liners, dice).from, last);
  }
  EXPECT_NEAR(from_heavy, 1500, 80);
  EXPECT_THROW(routes.draw(heavy, ShipClass::tramps, {{}, {}, {}}), Error);
}

}  // namespace
}  // namespace starlane::traffic
