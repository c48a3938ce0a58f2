#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "starlane/formats/load.hpp"
#include "support/files.hpp"
#include "traffic/traded_galaxy.hpp"

namespace starlane::traffic {
namespace {

using testing::TradedGalaxy;

Galaxy the_marches() {
  return formats::load({testing::shared_dir() / "data" / "downloads"},
                       {.sectors = {"Spinward Marches"}})
      .galaxy;
}

TEST(RealSectors, TrafficInTheMarchesIsTheExpectedOne) {
  SKIP_WITHOUT_SHARED_DATA();
  const TradedGalaxy marches(the_marches());
  std::ifstream expected(testing::shared_dir() / "expected" / "traffic-marches.tsv");
  std::string line;
  std::getline(expected, line);
  for (const WorldId world : marches.galaxy.worlds().ids()) {
    const ShipCounts calls = marches.shipping.calls_at(world);
    std::string found =
        "Spinward Marches\t" + to_string(local_hex(marches.galaxy.worlds()[world].hex));
    for (const ShipClass ships : merchant_classes) found += fmt::format("\t{}", calls[ships]);
    found += fmt::format("\t{}\t{}", calls.merchants(), marches.shipping.danger_at(world).level);
    std::getline(expected, line);
    EXPECT_EQ(found, line);
  }
  EXPECT_FALSE(std::getline(expected, line));
}

using RouteSet = std::set<std::tuple<std::vector<WorldId>, std::int64_t, std::int64_t>>;

std::map<WorldId, RouteSet> routes_by_world(const TradedGalaxy& traded) {
  std::map<WorldId, RouteSet> routes;
  for (const auto& [path, trade] : traded.routes) {
    for (const WorldId stop : path) routes[stop].emplace(path, trade.tons, trade.passengers);
  }
  return routes;
}

auto week_in(const TradedGalaxy& traded, WorldId port) {
  const CourierLinks none;
  std::vector<std::tuple<ShipClass, std::int64_t, WorldId, WorldId, WorldId, std::uint64_t>> ships;
  for (Arrival ship : PortWeek(traded.shipping, none, port, {}, calendar::Week{57'600})
                          .arrivals(traded.routes_at(port))) {
    ships.emplace_back(ship.ships, ship.day.days, ship.course.from, ship.course.next_stop,
                       ship.course.bound, ship.dice.bits());
  }
  return ships;
}

TEST(RealSectors, ClosingEfateChangesOnlyTheWeeksOfWorldsWhoseRoutesChange) {
  SKIP_WITHOUT_SHARED_DATA();
  const TradedGalaxy open(the_marches());
  const WorldId efate = open.named("Efate");
  const TradedGalaxy closed(open.galaxy, {}, {.closed = {efate}, .threads = 1});
  EXPECT_GT(week_in(open, efate).size(), 100);
  EXPECT_TRUE(week_in(closed, efate).empty());
  const WorldId neighbour = open.named("Alell");
  EXPECT_NE(open.shipping.calls_at(neighbour), closed.shipping.calls_at(neighbour));
  EXPECT_NE(week_in(open, neighbour), week_in(closed, neighbour));

  auto before = routes_by_world(open);
  auto after = routes_by_world(closed);
  std::size_t ships_compared = 0;
  for (const WorldId world : open.galaxy.worlds().ids()) {
    if (before[world] != after[world]) continue;
    const auto week = week_in(open, world);
    EXPECT_EQ(week_in(closed, world), week) << open.galaxy.worlds()[world].name;
    ships_compared += week.size();
  }
  EXPECT_GT(ships_compared, 100);
}

}  // namespace
}  // namespace starlane::traffic
