#include "market/voyage.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <tuple>
#include <vector>

#include "galaxy/facts.hpp"
#include "journey/scenes.hpp"
#include "market/brute_force.hpp"
#include "market/traders.hpp"
#include "starlane/base/error.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::market {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;
using testing::TradingScene;
using testing::Walk;

/// Whether the stops of `walk` from `stop` on can be read as the waypoints from `next` on, with
/// only open stops between them. The stop before is a waypoint or open.
bool calls_at(const TradingScene& scene, const Walk& walk, std::size_t stop, const Walk& waypoints,
              std::size_t next) {
  if (stop + 1 == walk.size()) return next + 1 == waypoints.size() && walk[stop] == waypoints[next];
  return (next + 1 < waypoints.size() && walk[stop] == waypoints[next] &&
          calls_at(scene, walk, stop + 1, waypoints, next + 1)) ||
         (scene.is_open(walk[stop]) && calls_at(scene, walk, stop + 1, waypoints, next));
}

bool obeys(const TradingScene& scene, const VoyageOrder& order, const Walk& walk) {
  Walk waypoints = order.waypoints;
  waypoints.erase(std::ranges::unique(waypoints).begin(), waypoints.end());
  if (walk.front() != waypoints.front() || std::ssize(walk) > order.most_jumps + 1) return false;
  if (walk.size() == 1) return waypoints.size() == 1;
  for (std::size_t stop = 2; stop < walk.size(); ++stop) {
    if (!order.may_backtrack && walk[stop] == walk[stop - 2]) return false;
  }
  return calls_at(scene, walk, 1, waypoints, waypoints.size() == 1 ? 0 : 1);
}

/// The profit, then the jumps, red stops, amber stops and parsecs, negated: greater is better.
using Merit = std::tuple<std::int64_t, int, int, int, int>;

std::optional<Merit> merit_of(const TradingScene& scene, const Walk& walk) {
  const auto profit = scene.profit_of(walk);
  if (!profit) return std::nullopt;
  Merit merit{*profit, 0, 0, 0, 0};
  auto& [gain, jumps, red, amber, parsecs] = merit;
  for (std::size_t stop = 1; stop < walk.size(); ++stop) {
    --jumps;
    parsecs -= distance(walk[stop - 1], walk[stop]).value;
    if (const auto world = scene.galaxy.world_at(walk[stop])) {
      red -= in_red_zone(scene.galaxy.worlds()[*world]) ? 1 : 0;
      amber -= in_amber_zone(scene.galaxy.worlds()[*world]) ? 1 : 0;
    }
  }
  return merit;
}

std::optional<Merit> merit_by_brute_force(const TradingScene& scene, const VoyageOrder& order) {
  const Hex origin = order.waypoints.front();
  Walk stops = order.waypoints;
  std::erase_if(stops, [&](Hex hex) { return scene.is_open(hex); });
  for (const Hex hex : scene.open_hexes) {
    if (distance(origin, hex) <= scene.options.ship.jump * order.most_jumps) stops.push_back(hex);
  }
  std::optional<Merit> best;
  Walk start{origin};
  scene.for_each_walk(start, stops, order.most_jumps, [&](const Walk& walk) {
    const Parsecs way = distance(walk.back(), order.waypoints.back());
    if (way == Parsecs{0} && obeys(scene, order, walk))
      best = std::max(best, merit_of(scene, walk));
    return way <= scene.options.ship.jump * (order.most_jumps + 1 - static_cast<int>(walk.size()));
  });
  return best;
}

class VoyageProperties : public ::testing::TestWithParam<int> {};

TEST_P(VoyageProperties, TheBestIsThatOfBruteForce) {
  Random random(GetParam());
  int found = 0;
  for (int round = 0; round < 30; ++round) {
    SCOPED_TRACE(round);
    const TradingScene scene(random);
    const VoyageOrder order{
        .waypoints = testing::random_hexes(scene.galaxy, random, random.percent(30) ? 3 : 2),
        .most_jumps = random.between(2, scene.options.ship.jump == Parsecs{1} ? 6 : 5),
        .may_backtrack = random.percent(50)};
    const auto voyage = best_voyage(scene.galaxy, scene.options, scene.terms, order);
    const auto expected = merit_by_brute_force(scene, order);
    ASSERT_EQ(voyage.has_value(), expected.has_value());
    if (!voyage || !expected) continue;
    const Walk walk = testing::walk_of(voyage->journey);
    EXPECT_TRUE(obeys(scene, order, walk));
    EXPECT_EQ(merit_of(scene, walk), expected);
    EXPECT_EQ(voyage->profit.value, std::get<0>(*expected));
    ++found;
  }
  EXPECT_GE(found, 5);
}

INSTANTIATE_TEST_SUITE_P(Seeds, VoyageProperties, ::testing::Range(0, 8));

/// Cargo gains 5,500 a ton from the first world to the second, and as freight 1,000 elsewhere.
class VoyageInALine : public ::testing::Test {
 protected:
  VoyageInALine() { options.ship.jump = Parsecs{1}; }

  /// Where there is none, its journey has the status `no_route`.
  TradingJourney voyage(int from, int to, int most_jumps, bool may_backtrack = true) const {
    const auto hex_of = [&](int world) { return galaxy.worlds()[WorldId{world}].hex; };
    return best_voyage(galaxy, options, terms,
                       {{hex_of(from), hex_of(to)}, most_jumps, may_backtrack})
        .value_or(TradingJourney{});
  }

  Galaxy galaxy = testing::galaxy_in_a_line({{1, {.uwp = "A646930-D", .remarks = "Hi In"}},
                                             {2, {.uwp = "B56789C-A", .remarks = "Ri"}},
                                             {3, {.uwp = "C100500-A", .zone = 'R'}}});
  journey::Options options = settings::default_journey_options();
  Terms terms = testing::terms_with({"ship.hold=100"});
};

TEST_F(VoyageInALine, ShuttlesUnlessItMayNotJumpStraightBack) {
  const TradingJourney shuttle = voyage(0, 2, 5);
  EXPECT_EQ(shuttle.gross, Credits{terms.hold * (5500 + 1000 + 5500 + 1000)});
  EXPECT_TRUE(shuttle.backtracks());
  const TradingJourney onward = voyage(0, 2, 5, false);
  EXPECT_EQ(onward.gross, Credits{terms.hold * (5500 + 1000)});
  EXPECT_FALSE(onward.backtracks());
  EXPECT_EQ(voyage(0, 2, 1).journey.status, journey::Status::no_route);
}

TEST_F(VoyageInALine, HasALedgerThatAddsUpToItsProfit) {
  options.ship.fuels = {journey::Fuel::refined};
  const TradingJourney found = voyage(0, 2, 2);
  const auto figures = [](const LedgerLine& line) {
    return std::vector{line.bought.value,   line.sold.value,    line.fuel.value,
                       line.berthing.value, line.running.value, line.balance.value};
  };
  ASSERT_EQ(found.ledger.size(), 2U);
  EXPECT_THAT(figures(found.ledger[0]),
              ::testing::ElementsAre(230'000, 780'000, 10'000, 1500, 15'000, 523'500));
  EXPECT_THAT(figures(found.ledger[1]),
              ::testing::ElementsAre(0, 100'000, 10'000, 300, 15'000, 598'200));
  EXPECT_EQ(found.profit, Credits{598'200});
}

TEST_F(VoyageInALine, CallsAtAnEndOutsideTheLimitsOnlyAsThatEnd) {
  options.limits.avoid = {WorldId{0}};
  EXPECT_EQ(voyage(0, 1, 3).gross, Credits{terms.hold * (5500 + 1000 + 1000)});
  EXPECT_EQ(voyage(1, 0, 3).gross, Credits{terms.hold * (1000 + 1000 + 1000)});
}

TEST_F(VoyageInALine, StaysAtHomeIfEveryRoundTripLoses) {
  EXPECT_EQ(voyage(0, 0, 4).journey.jumps, 4);
  terms.hold = 1;
  EXPECT_EQ(voyage(0, 0, 4).journey.stops.size(), 1U);
}

TEST_F(VoyageInALine, RefusesWhatIsTooLarge) {
  EXPECT_THAT([&] { voyage(0, 2, most_voyage_jumps + 1); },
              ThrowsMessage<Error>(HasSubstr("0 to 1000 jumps")));
  options.most_states = 100;
  EXPECT_THAT([&] { voyage(0, 2, 50); }, ThrowsMessage<Error>(HasSubstr("search.most_states")));
  options.most_states = 1000;
  terms.hold = terms.freight.value = 100'000'000;
  EXPECT_THAT([&] { voyage(0, 2, 50); }, ThrowsMessage<Error>(HasSubstr("64 bits")));
}

TEST_F(VoyageInALine, AdvisesJustTheMostJumpsThatFit) {
  options.most_states = 100;
  // With 17 jumps, each of the three worlds has 16 states, which count twice.
  EXPECT_THAT([&] { voyage(0, 2, 50); },
              ThrowsMessage<Error>(HasSubstr("the most that fits is 17 jumps")));
  EXPECT_EQ(voyage(0, 2, 17).journey.status, journey::Status::found);
  EXPECT_THROW(voyage(0, 2, 18), Error);
  options.most_states = 5;
  EXPECT_THAT([&] { voyage(0, 2, 50); },
              ThrowsMessage<Error>(HasSubstr("so is one of 2, the quickest way")));
}

TEST(Voyage, HoldsOnlyTheStatesThatLieOnSomeWayInTime) {
  const Galaxy galaxy = testing::patch_of_galaxy(1, 30, 100);
  journey::Options options = settings::default_journey_options();
  options.ship.jump = Parsecs{1};
  const Terms terms = testing::terms_with();
  const Hex from = galaxy.worlds().front().hex;
  const Hex to = galaxy.worlds().back().hex;
  const VoyageOrder order{{from, to}, distance(from, to).value + 2};
  const auto profit = [&] {
    return best_voyage(galaxy, options, terms, order).value_or(TradingJourney{}).profit;
  };
  const Credits unlimited = profit();
  EXPECT_NE(unlimited, Credits{0});
  // All jumps by all worlds would be ten times as many.
  options.most_states = 8 * std::ssize(galaxy.worlds());
  EXPECT_EQ(profit(), unlimited);

  const Cancellation at_once([] { return true; });
  EXPECT_THROW(best_voyage(galaxy, options, terms, order, {}, at_once), Error);
}

}  // namespace
}  // namespace starlane::market
