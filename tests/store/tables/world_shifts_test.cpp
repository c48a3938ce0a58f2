#include "store/tables/world_shifts.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>

#include "base/random.hpp"

namespace starlane::store {
namespace {

TEST(WorldShifts, FollowEachWorldThatLastsThroughAChainOfGalaxies) {
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    Random random(seed);
    const auto some_hexes = [&] {
      Hexes hexes;
      for (int y = 0; y < 40; ++y) {
        if (random.percent(85)) hexes.push_back({0, y});
      }
      return hexes;
    };
    const Hexes first = some_hexes();
    Hexes last = first;
    IdVector<WorldId, bool> lasts(first.size(), true);
    WorldShifts shifts;
    for (int link = 0; link < 4; ++link) {
      const Hexes next = some_hexes();
      shifts = shifts.then({last, next});
      last = next;
      for (const WorldId world : first.ids()) {
        lasts[world] = lasts[world] && std::ranges::binary_search(next, first[world]);
        if (!lasts[world]) continue;
        ASSERT_EQ(next.at(shifts(world).value), first[world]) << "seed " << seed;
      }
    }
  }
}

}  // namespace
}  // namespace starlane::store
