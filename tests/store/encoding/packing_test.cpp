#include <gtest/gtest.h>

#include <vector>

#include "store/encoding/packed_list.hpp"
#include "store/encoding/path_codec.hpp"
#include "store/stored_runs.hpp"

namespace starlane::store {
namespace {

TEST(PackedList, KeepsIdsAcrossEveryWidthOfGap) {
  const std::vector<WorldId> ids{WorldId{0},      WorldId{127},       WorldId{255},
                                 WorldId{20'000}, WorldId{3'000'000}, WorldId{999'999'999}};
  PackedList<WorldId> list;
  for (const WorldId id : ids) list.push_back(id);

  EXPECT_EQ(list.bytes().size(), 1 + 1 + 2 + 3 + 4 + 5);
  EXPECT_EQ(PackedList<WorldId>::unpack(list.bytes()), ids);
  for (const WorldId id : ids) {
    EXPECT_TRUE(PackedList<WorldId>::contains(list.bytes(), id));
    EXPECT_FALSE(PackedList<WorldId>::contains(list.bytes(), WorldId{id.value + 1}));
  }
}

TEST(PathCodec, CodesEveryJumpAndTheShortOnesInOneByte) {
  Hexes hexes{{0, 0}};
  for (int x = -12; x <= 12; ++x) {
    for (int y = -12; y <= 12; ++y) {
      if (x != 0 || y != 0) hexes.push_back({x, y});
    }
  }
  const PathCodec codec(hexes);
  const WorldId centre{0};
  for (const WorldId world : hexes.ids()) {
    const std::vector<WorldId> there_and_back{centre, world, centre};
    std::string text(2 * PathCodec::most_bytes_a_jump, ' ');
    char* const there = PathCodec::encode(hexes[centre], hexes[world], text.data());
    text.resize(PathCodec::encode(hexes[world], hexes[centre], there) - text.data());
    std::vector<WorldId> stops;
    ASSERT_TRUE(codec.decode(centre, text, stops));
    EXPECT_EQ(stops, there_and_back);
    EXPECT_TRUE(codec.touches(centre, text, world));
    EXPECT_EQ(codec.touches(centre, text, WorldId{1}), world == WorldId{1});
    EXPECT_TRUE(text.size() == 2 || distance({}, hexes[world]) > Parsecs{4});
  }
}

TEST(PathCodec, RejectsWhatItCannotHold) {
  const PathCodec codec(Hexes{{0, 0}, {600, 0}});
  std::string text(PathCodec::most_bytes_a_jump, ' ');
  EXPECT_THAT([&] { PathCodec::encode({0, 0}, {600, 0}, text.data()); },
              testing::fails_with("511 parsecs"));
  for (const char* into_empty_space : {"Q", "\xf0", "\xff\xff\xff\xff"}) {
    std::vector<WorldId> stops;
    EXPECT_FALSE(codec.decode(WorldId{0}, into_empty_space, stops));
  }
}

}  // namespace
}  // namespace starlane::store
