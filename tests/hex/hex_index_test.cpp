#include "hex/hex_index.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "base/random.hpp"
#include "starlane/base/id.hpp"

namespace starlane {
namespace {

using DotId = Id<struct DotKind>;

TEST(HexIndex, FindsWhatComparingAllWouldFindAtAnyDensity) {
  Random random(1);
  IdVector<DotId, Hex> dots(400);
  for (Hex& dot : dots) dot = {random.between(-20, 20), random.between(-20, 20)};
  dots.insert(dots.end(), {{3'000'000, 3}, {3'000'001, 4}, {-7, -4'000'000}, {-9, -4'000'000}});
  for (const int percent : {0, 3, 30, 100}) {
    std::vector<DotId> listed;
    for (const DotId dot : dots.ids()) {
      if (random.percent(percent)) listed.push_back(dot);
    }
    const HexIndex<DotId> index(listed, [&](DotId dot) { return dots[dot]; });
    for (const Hex centre : dots) {
      const Parsecs radius{random.between(0, 19)};
      std::vector<DotId> expected = listed;
      std::erase_if(expected, [&](DotId dot) { return distance(centre, dots[dot]) > radius; });
      std::vector<DotId> found;
      index.find_within(centre, radius, found);
      std::ranges::sort(found);
      ASSERT_EQ(found, expected);
    }
  }
}

}  // namespace
}  // namespace starlane
