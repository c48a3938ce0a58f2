#include "trade/world_index.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "base/random.hpp"

namespace starlane::trade {
namespace {

TEST(WorldIndex, FindsWhatComparingAllWouldFindAtAnyDensity) {
  Random random(1);
  Traders traders(400);
  for (Trader& trader : traders) trader.hex = {random.between(-20, 20), random.between(-20, 20)};
  std::ranges::sort(traders, {}, &Trader::hex);
  for (const int percent : {0, 3, 30, 100}) {
    std::vector<WorldId> worlds;
    for (const WorldId world : traders.ids()) {
      if (random.percent(percent)) worlds.push_back(world);
    }
    const WorldIndex index(traders, worlds);
    for (const Trader& centre : traders) {
      const Parsecs radius{random.between(0, 19)};
      std::vector<WorldId> expected = worlds;
      std::erase_if(expected, [&](WorldId world) {
        return distance(centre.hex, traders[world].hex) > radius;
      });
      std::vector<WorldId> found;
      index.find_within(centre.hex, radius, found);
      std::ranges::sort(found);
      ASSERT_EQ(found, expected);
    }
  }
}

}  // namespace
}  // namespace starlane::trade
