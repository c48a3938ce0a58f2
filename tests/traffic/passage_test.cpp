#include "traffic/passage.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <limits>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "traffic/traded_galaxy.hpp"

namespace starlane::traffic {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

/// Written from the manual, without the model's own functions.
double days_on_link(const trade::Traffic& trade, Carriers carriers) {
  const auto sailings = [](std::int64_t amount, double from, double to, double load) {
    return (std::clamp(static_cast<double>(amount), from, to) - from) / 2 / load;
  };
  double yearly =
      sailings(trade.passengers, 1e3, 1e5, 100) + sailings(trade.passengers, 1e5, never, 1000);
  if (carriers == Carriers::any_ship) {
    yearly += sailings(trade.tons, 0, 1e4, 60) + sailings(trade.tons, 1e4, 1e5, 250) +
              sailings(trade.tons, 1e5, 2e6, 2000) + sailings(trade.tons, 2e6, never, 20000);
  }
  return yearly == 0 ? never : 7 + (364 / yearly);
}

/// By Bellman and Ford.
IdVector<WorldId, double> least_days(const trade::Results& results, WorldId origin,
                                     Carriers carriers, const IdVector<WorldId, bool>& permitted) {
  IdVector<WorldId, double> days(results.worlds.size(), never);
  days[origin] = 0;
  for (bool improved = true; std::exchange(improved, false);) {
    for (const trade::LinkTrade& link : results.links) {
      for (const auto& [from, to] : {std::pair(link.a, link.b), std::pair(link.b, link.a)}) {
        const double offer = days[from] + days_on_link(link.traffic, carriers);
        if ((from != origin && !permitted[from]) || offer >= days[to]) continue;
        days[to] = offer;
        improved = true;
      }
    }
  }
  return days;
}

TEST(Passage, IsTheQuickestThereIs) {
  int found = 0;
  int missing = 0;
  for (const std::uint64_t seed : {1, 2, 3}) {
    const testing::TradedGalaxy traded(testing::small_sample(seed));
    Random random(seed);
    const std::size_t worlds = traded.galaxy.worlds().size();
    IdVector<WorldId, bool> permitted(worlds);
    for (const WorldId world : permitted.ids()) permitted[world] = random.percent(85);
    for (const Carriers carriers : {Carriers::any_ship, Carriers::liners}) {
      const WorldId origin = traded.busiest();
      const auto days = least_days(traded.results, origin, carriers, permitted);
      for (const WorldId goal : days.ids()) {
        const auto passage =
            quickest_passage(traded.shipping, std::array{origin, goal}, carriers, permitted);
        ASSERT_EQ(passage.has_value(), days[goal] < never) << seed << ' ' << goal.value;
        ++(passage ? found : missing);
        if (!passage) continue;
        EXPECT_NEAR(in_days(passage->duration()), days[goal], 1e-6);
        WorldId at = origin;
        for (const Passage::Leg& leg : passage->legs)
          EXPECT_EQ(leg.from, std::exchange(at, leg.to));
        EXPECT_EQ(at, goal);
      }
    }
  }
  EXPECT_GT(found, 200);
  EXPECT_GT(missing, 20);
}

TEST(Passage, CallsAtItsWaypointsEvenOutsideTheLimits) {
  const testing::TradedGalaxy traded(testing::small_sample(1));
  const WorldId port = traded.busiest();
  const WorldId next = traded.shipping.services_at(port).at(0).neighbour;
  const IdVector<WorldId, bool> nowhere(traded.galaxy.worlds().size());
  const auto by = [&](const std::vector<WorldId>& waypoints) {
    return quickest_passage(traded.shipping, waypoints, Carriers::any_ship, nowhere)
        .value_or(Passage{});
  };
  EXPECT_EQ(by({port, next, next, port}).legs.size(), 2);
  EXPECT_EQ(by({port, next, port}).duration(), by({port, next}).duration() * 2);
}

}  // namespace
}  // namespace starlane::traffic
