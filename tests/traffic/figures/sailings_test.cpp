#include "traffic/figures/sailings.hpp"

#include <gmock/gmock.h>

#include "trade/settings/figures.hpp"
#include "trade/settings/rules.hpp"
#include "traffic/settings.hpp"
#include "traffic/traded_galaxy.hpp"

namespace starlane::traffic {
namespace {

using ::testing::ElementsAre;

Sailings usual_sailings(std::int64_t tons, std::int64_t passengers) {
  return sailings_for({.passengers = passengers, .tons = tons}, read_rules({}));
}

TEST(Sailings, EachClassCarriesItsBracket) {
  EXPECT_THAT(usual_sailings(6'000, 1'000).a_year().values, ElementsAre(50, 0, 0, 0, 0, 0, 0));
  EXPECT_THAT(usual_sailings(10'499, 1'200).a_year().values, ElementsAre(83, 0, 0, 0, 1, 0, 0));
  EXPECT_THAT(usual_sailings(2'400'000, 160'000).a_year().values,
              ElementsAre(83, 180, 475, 10, 495, 30, 0));
}

TEST(Sailings, TheMeanWaitIsOfTheShipsThatWillDo) {
  const Sailings sailings = usual_sailings(6'240, 11'400);  // 52 tramps and 52 liners.
  EXPECT_EQ(sailings.mean_wait(Carriers::any_ship), 3.5);
  EXPECT_EQ(sailings.mean_wait(Carriers::liners), 7);
  EXPECT_EQ(usual_sailings(6'240, 1'000).mean_wait(Carriers::liners), std::nullopt);
}

/// Three worlds in a row, whose two links each have half a tramp's sailing a year.
class ThinLinks : public ::testing::Test {
 protected:
  ThinLinks() {
    results.worlds.resize(3);
    results.links = {{.a = WorldId{0}, .b = WorldId{1}, .traffic = {.tons = 60}},
                     {.a = WorldId{1}, .b = WorldId{2}, .traffic = {.tons = 60}}};
  }

  ShipCounts calls_at(int world, const CourierLinks& couriers = {}) const {
    const settings::Document usual;
    return Shipping(galaxy, results, read_rules(usual), trade::read_rules(usual),
                    trade::read_figure_rules(usual))
        .calls_at(WorldId{world}, couriers);
  }

  Galaxy galaxy = testing::one_sector_of({testing::world_in(1, 1, "Port", "B555555-9"),
                                          testing::world_in(1, 2, "Wild", "X555555-9"),
                                          testing::world_in(1, 3, "Empty", "A555000-9")});
  trade::Results results;
};

TEST_F(ThinLinks, CallsAreRoundedOnlyOnceTheyAreSummed) {
  EXPECT_EQ(calls_at(1)[ShipClass::tramps], 1);
}

TEST_F(ThinLinks, StraysCallOnlyAtOpenWorldsWithPeople) {
  EXPECT_EQ(calls_at(0)[ShipClass::tramps], 26);
  EXPECT_EQ(calls_at(2)[ShipClass::tramps], 0);
  results.worlds[WorldId{0}].closed = true;
  EXPECT_EQ(calls_at(0)[ShipClass::tramps], 0);
}

TEST_F(ThinLinks, CouriersCountApartFromTheMerchants) {
  const CourierLinks couriers(
      {comms::Network{.links = {{WorldId{0}, WorldId{1}}, {WorldId{0}, WorldId{2}}}}});
  EXPECT_EQ(calls_at(0, couriers)[ShipClass::couriers], 208);
  EXPECT_EQ(calls_at(2, couriers)[ShipClass::couriers], 104);
  EXPECT_EQ(calls_at(0, couriers).merchants(), 26);
}

}  // namespace
}  // namespace starlane::traffic
