#include "hex/outline.hpp"

#include <gmock/gmock.h>

#include <algorithm>

#include "base/random.hpp"
#include "hex/outline_walk.hpp"

namespace starlane {
namespace {

using ::testing::ElementsAre;
using ::testing::UnorderedElementsAre;

std::set<Hex> ring_around(Hex centre) {
  const auto six = neighbours(centre);
  return {six.begin(), six.end()};
}

/// In hexes; negative for a hole.
int area_of(const Outline::Ring& ring) {
  int twice = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const LatticePoint next = ring[(i + 1) % ring.size()];
    twice += (ring[i].y * next.x) - (ring[i].x * next.y);
  }
  return twice / 12;
}

std::set<Hex> scattered_area(std::uint64_t seed) {
  Random random(seed);
  std::set<Hex> area;
  for (int i = 0; i < 200; ++i) area.insert({random.between(-7, 7), random.between(-7, 7)});
  return area;
}

TEST(Neighbours, AreOneParsecAwayInEitherKindOfColumn) {
  for (const Hex centre : {Hex{0, 0}, Hex{1, 0}, Hex{-3, -5}}) {
    EXPECT_EQ(ring_around(centre).size(), 6U);
    for (const Hex hex : neighbours(centre)) EXPECT_EQ(distance(centre, hex), Parsecs{1});
  }
}

TEST(Outline, OfAPolityWithAHole) {
  const auto outlines = outlines_of(ring_around({0, 0}));
  ASSERT_EQ(outlines.size(), 1U);
  EXPECT_EQ(outlines[0].outer.size(), 18U);
  EXPECT_EQ(area_of(outlines[0].outer), 7);
  using P = LatticePoint;
  EXPECT_THAT(outlines[0].holes, ElementsAre(UnorderedElementsAre(P{-2, 0}, P{-1, -1}, P{1, -1},
                                                                  P{2, 0}, P{1, 1}, P{-1, 1})));
}

TEST(Outline, KeepsPiecesApart) {
  EXPECT_EQ(outlines_of({{0, 0}, {0, 2}, {5, 5}}).size(), 3U);
  EXPECT_TRUE(outlines_of({}).empty());
}

TEST(Outline, EnclosesExactlyItsHexes) {
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    const std::set<Hex> hexes = scattered_area(seed);
    int area = 0;
    for (const auto& [outer, holes] : outlines_of(hexes)) {
      area += area_of(outer);
      for (const auto& hole : holes) area += area_of(hole);
    }
    EXPECT_EQ(area, std::ssize(hexes)) << seed;
  }
}

TEST(Walk, GoesClockwiseAndEndsWhereItBegan) {
  EXPECT_THAT(walks_around({{0, 0}, {0, 1}, {1, 0}}),
              ElementsAre(ElementsAre(Hex{0, 0}, Hex{1, 0}, Hex{0, 1}, Hex{0, 0})));
}

TEST(Walk, EnclosesWhatItWasMadeFromWithTheHolesFilled) {
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    const std::set<Hex> hexes = scattered_area(seed);
    std::set<Hex> enclosed;
    int walked_area = 0;
    for (const auto& walk : walks_around(hexes)) {
      std::set<Hex> within = hexes_within(walk);
      walked_area += static_cast<int>(within.size());
      enclosed.merge(within);
    }
    int outlined_area = 0;
    for (const Outline& outline : outlines_of(hexes)) outlined_area += area_of(outline.outer);
    EXPECT_TRUE(std::ranges::includes(enclosed, hexes)) << seed;
    EXPECT_EQ(walked_area, outlined_area) << seed;
  }
}

}  // namespace
}  // namespace starlane
