#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "comms/carrying/courier_search.hpp"
#include "comms/carrying/news.hpp"
#include "comms/scenes.hpp"
#include "starlane/journey/planner.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::testing {
namespace {

using comms::Hearing;

/// A random scene with its networks, and a random ship.
struct Post {
  explicit Post(std::uint64_t seed) : random(seed), scene(random_scene(seed)) {
    options.ship.jump = Parsecs{random.between(1, 3)};
    options.ship.days_per_stop = random.between(0, 7);
    options.limits.avoid_red = random.percent(50);
    std::vector<comms::Link> links;
    for (const comms::Network& network : networks)
      links.insert(links.end(), network.links.begin(), network.links.end());
    couriers = neighbours_over(links);
  }

  Hex hex(WorldId world) const { return galaxy.worlds()[world].hex; }

  /// Days, then parsecs, by trying every jump until none helps.
  std::map<Hex, std::pair<int, int>> plain_news(Hex origin, comms::Pace pace) const {
    std::map<Hex, std::pair<int, int>> heard{{origin, {0, 0}}};
    for (std::vector<Hex> tellers{origin}; !tellers.empty();) {
      const Hex from = tellers.front();
      tellers.erase(tellers.begin());
      const auto teller = galaxy.world_at(from);
      if (from != origin && options.limits.avoid_red &&
          galaxy.worlds()[teller.value_or(WorldId{})].zone == 'R')
        continue;
      const auto tell = [&](Hex to, int days, int waiting) {
        const std::pair offer(heard.at(from).first + days + (from == origin ? 0 : waiting),
                              heard.at(from).second + distance(from, to).value);
        if (heard.contains(to) && heard.at(to) <= offer) return;
        heard[to] = offer;
        tellers.push_back(to);
      };
      for (const World& world : galaxy.worlds()) {
        if (distance(from, world.hex) <= options.ship.jump)
          tell(world.hex, options.ship.days_per_jump, options.ship.days_per_stop);
      }
      if (!teller || !couriers.contains(*teller)) continue;
      for (const WorldId station : couriers.at(*teller))
        tell(hex(station), pace.days_per_jump, pace.days_per_relay);
    }
    heard.erase(origin);
    return heard;
  }

  Random random;
  Scene scene;
  Galaxy galaxy = scene.galaxy();
  comms::Networks networks = scene.design_all();
  Neighbours couriers;
  journey::Options options = settings::default_journey_options();
};

TEST(News, ArrivesWhenAPlainSearchSays) {
  int by_courier = 0;
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    SCOPED_TRACE(seed);
    Post post(seed);
    const comms::Pace pace{post.random.between(5, 8), post.random.between(0, 2)};
    const Hex origin = hex_at(post.random.between(1, 20), post.random.between(1, 20));
    const journey::Places places(post.galaxy, post.options);
    const comms::CourierGraph graph(places, post.galaxy, post.networks);

    const std::vector<Hearing> hearings = spread_news(graph, pace, origin, {});
    std::map<Hex, std::pair<int, int>> heard;
    for (const Hearing& each : hearings) {
      heard[post.hex(each.world)] = {each.days, each.parsecs.value};
      if (each.carrier != comms::Carrier::courier) continue;
      ++by_courier;
      EXPECT_EQ(std::ranges::count(post.couriers.at(each.from), each.world), 1);
    }
    EXPECT_TRUE(heard == post.plain_news(origin, pace));
    EXPECT_TRUE(std::ranges::is_sorted(hearings, {}, &Hearing::days));
    EXPECT_EQ(spread_news(graph, pace, origin, 3).size(),
              std::ranges::count_if(hearings, [](const Hearing& it) { return it.days <= 21; }));
  }
  EXPECT_GT(by_courier, 100);
}

TEST(News, WithoutCouriersIsTheReachOfTheShip) {
  Post post(3);
  post.options.ship.jump = Parsecs{2};
  const Hex origin = post.hex(WorldId{60});
  const journey::Places places(post.galaxy, post.options);
  const auto hearings = comms::spread_news({places, post.galaxy, {}}, {7, 0}, origin, {});
  const auto reached = journey::reach(post.galaxy, post.options, origin, 1000);
  ASSERT_EQ(hearings.size(), reached.size());
  ASSERT_GT(hearings.size(), 20);
  for (std::size_t rank = 0; rank < reached.size(); ++rank) {
    EXPECT_EQ(hearings[rank].world, reached[rank].world);
    EXPECT_EQ(hearings[rank].jumps, reached[rank].jumps);
    EXPECT_EQ(hearings[rank].days, journey::days_for(post.options.ship, reached[rank].jumps));
  }
}

TEST(CourierSearch, TakesTheFewestJumpsAlongTheLinks) {
  for (std::uint64_t seed = 1; seed <= 4; ++seed) {
    Post post(seed);
    post.options.ship.jump = Parsecs{4};
    const journey::Places places(post.galaxy, post.options);
    const comms::CourierGraph graph(places, post.galaxy, post.networks);
    comms::CourierSearch search(graph);
    const WorldId origin = post.networks.front().links.front().a;
    const auto jumps = jumps_from(origin, post.couriers);
    for (const WorldId goal : post.galaxy.worlds().ids()) {
      const auto path = search.path_through(std::vector{origin, goal});
      ASSERT_EQ(path.has_value(), jumps.contains(goal));
      if (!path) continue;
      EXPECT_EQ(path->size(), jumps.at(goal) + 1);
      for (std::size_t stop = 1; stop < path->size(); ++stop)
        EXPECT_EQ(std::ranges::count(post.couriers.at((*path)[stop - 1]), (*path)[stop]), 1);
    }
  }
}

}  // namespace
}  // namespace starlane::testing
