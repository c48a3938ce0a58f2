#include "starlane/galaxy/galaxy.hpp"

#include <gmock/gmock.h>

#include "starlane/base/error.hpp"

namespace starlane {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

Sector home_sector() { return {.name = "Home"}; }

TEST(Galaxy, OrdersWorldsByColumnThenRow) {
  const Galaxy galaxy({home_sector()}, {{.hex = {2, -9}}, {.hex = {1, -3}}, {.hex = {1, -5}}});
  EXPECT_EQ(galaxy.world_at({1, -5}), WorldId{0});
  EXPECT_EQ(galaxy.world_at({1, -3}), WorldId{1});
  EXPECT_EQ(galaxy.world_at({2, -9}), WorldId{2});
  EXPECT_EQ(galaxy.world_at({2, -8}), std::nullopt);
}

TEST(Galaxy, CountsAnAnomalyAsAWorldOnlyIfItIsAStation) {
  const Galaxy galaxy({home_sector()},
                      {{.hex = {1, 0}, .anomaly = true},
                       {.hex = {2, 0}, .anomaly = true, .deep_space_station = true}});
  EXPECT_EQ(galaxy.anomalies().size(), 1);
  EXPECT_EQ(galaxy.world_at({2, 0}), WorldId{0});
}

TEST(Galaxy, RefusesWhatCannotBePlaced) {
  EXPECT_THAT([] { Galaxy({home_sector(), {.name = "Twin"}}, {}); },
              ThrowsMessage<Error>(HasSubstr("Home and Twin")));
  EXPECT_THAT([] { Galaxy({home_sector()}, {{.hex = {0, 0}}, {.hex = {0, 0}}}); },
              ThrowsMessage<Error>(HasSubstr("Home 0140")));
  EXPECT_THAT([] { Galaxy({home_sector()}, {{.hex = {40, 0}}}); },
              ThrowsMessage<Error>(HasSubstr("no sector at 1,0")));
}

TEST(World, ReadsEhexWithItsUnknownsAndTypos) {
  const std::map<char, int> values{{'9', 9}, {'A', 10}, {'J', 18}, {'P', 23}, {'Y', 32}, {'Z', 33},
                                   {'X', 0}, {'?', 0},  {'_', 0},  {'O', 0},  {'I', 1}};
  for (const auto& [digit, value] : values) EXPECT_EQ(ehex_value(digit), value) << digit;
}

TEST(World, CodesAreWholeWordsInAnyCase) {
  const World world{.remarks = "AG,ni  Di(Old Ones)"};
  EXPECT_TRUE(has_code(world, "Ag"));
  EXPECT_TRUE(has_code(world, "Ni"));
  EXPECT_FALSE(has_code(world, "Di"));
}

}  // namespace
}  // namespace starlane
