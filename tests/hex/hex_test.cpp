#include "starlane/hex/hex.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "base/random.hpp"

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

}  // namespace
}  // namespace starlane
