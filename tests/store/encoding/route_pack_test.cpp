#include "store/encoding/route_pack.hpp"

#include <gtest/gtest.h>

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include "base/random.hpp"

namespace starlane::store {
namespace {

TEST(RoutePack, PadsAColumnToItsWidestNumber) {
  RoutePack pack;
  pack.push_back({WorldId{7}, WorldId{120}, StoredPayloadId{0}, Parsecs{9}, Cost{30'000}, "ab"});
  pack.push_back({WorldId{7}, WorldId{3}, StoredPayloadId{0}, Parsecs{10}, Cost{999}, "c"});
  EXPECT_EQ(pack.encode(),
            (RoutePack::Columns{"77", "120003", "00", "0910", "3000000999", "023", "abc"}));
}

TEST(RoutePack, GivesBackRoutesOfAnySize) {
  Random random(1);
  const std::string text(300, 'P');
  const auto any_up_to = [&](std::int64_t most) { return most >> random.between(0, 30); };
  for (const std::size_t count : {std::size_t{1}, std::size_t{17}, RoutePack::most_routes}) {
    std::vector<RouteRow> routes;
    RoutePack written;
    while (routes.size() < count) {
      routes.push_back({WorldId{any_up_to(4'000'000'000)}, WorldId{any_up_to(99)},
                        StoredPayloadId{any_up_to(100)}, Parsecs{random.between(1, 100'000)},
                        Cost{any_up_to(std::numeric_limits<std::int64_t>::max())},
                        std::string_view(text).substr(random.below(text.size()))});
      written.push_back(routes.back());
    }
    RoutePack read;
    ASSERT_TRUE(read.decode(count, written.encode()));
    for (std::size_t place = 0; place < count; ++place) EXPECT_EQ(read[place], routes[place]);
  }
}

TEST(RoutePack, RefusesColumnsThatDoNotFitItsRoutes) {
  const RoutePack::Columns sound{"77", "13", "00", "21", "21", "023", "abc"};
  const auto with = [&](std::size_t column, std::string_view text) {
    RoutePack::Columns columns = sound;
    columns[column] = text;
    return columns;
  };
  RoutePack pack;
  EXPECT_TRUE(pack.decode(2, sound));
  for (const std::size_t routes : {0, 3, 65}) EXPECT_FALSE(pack.decode(routes, sound));
  for (const auto& columns : {with(0, ""), with(1, "131"), with(5, "043"), with(6, "ab")}) {
    EXPECT_FALSE(pack.decode(2, columns));
    EXPECT_EQ(pack.size(), 0);
  }
}

}  // namespace
}  // namespace starlane::store
