#include "starlane/hex/hex.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "base/random.hpp"
#include "hex/hex_index.hpp"

namespace starlane {
namespace {

TEST(Hex, Core0140IsTheOrigin) { EXPECT_EQ(to_hex({0, 0}, {1, 40}), (Hex{0, 0})); }

TEST(Hex, KnowsItsSectorOnEverySideOfCore) {
  for (const SectorPosition sector : {SectorPosition{0, 0}, {-4, -1}, {3, 2}, {-1, 1}}) {
    for (const LocalHex local : {LocalHex{1, 1}, {32, 40}, {1, 40}, {19, 10}}) {
      EXPECT_EQ(sector_position(to_hex(sector, local)), sector);
      EXPECT_EQ(local_hex(to_hex(sector, local)), local);
    }
  }
}

TEST(Hex, EvenColumnsLieHalfAHexLower) {
  for (const SectorPosition sector : {SectorPosition{0, 0}, {-4, -1}}) {
    const Hex start = to_hex(sector, {2, 5});
    EXPECT_EQ(distance(start, to_hex(sector, {3, 6})), Parsecs{1});
    EXPECT_EQ(distance(start, to_hex(sector, {3, 4})), Parsecs{2});
  }
}

TEST(Hex, SubsectorsRunAcrossThenDown) {
  EXPECT_EQ(subsector_index({8, 10}), 0);
  EXPECT_EQ(subsector_index({9, 1}), 1);
  EXPECT_EQ(subsector_index({1, 11}), 4);
  EXPECT_EQ(subsector_index({32, 40}), 15);
}

TEST(HexIndex, FindsWhatComparingAllWouldFind) {
  Random random(1);
  std::vector<Hex> hexes(400);
  for (Hex& hex : hexes) hex = {random.between(-20, 20), random.between(-20, 20)};
  const HexIndex index(hexes);
  for (const Hex centre : hexes) {
    const Parsecs radius{random.between(0, 9)};
    std::vector<std::uint32_t> expected;
    for (std::uint32_t i = 0; i < hexes.size(); ++i) {
      if (distance(centre, hexes[i]) <= radius) expected.push_back(i);
    }
    std::vector<std::uint32_t> found;
    index.find_within(centre, radius, found);
    std::ranges::sort(found);
    ASSERT_EQ(found, expected);
  }
}

}  // namespace
}  // namespace starlane
