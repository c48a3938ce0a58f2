#include "render/content/mains.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <cstddef>
#include <vector>

#include "render/drawn.hpp"
#include "render/sheet/compose.hpp"
#include "sample/generator.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;

int size_by_flooding(const Galaxy& galaxy, Hex start) {
  std::vector<Hex> found{start};
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (const Hex hex : hexes_around(found[next], Parsecs{1})) {
      if (galaxy.world_at(hex) && std::ranges::count(found, hex) == 0) found.push_back(hex);
    }
  }
  return static_cast<int>(found.size());
}

TEST(Mains, HoldTheWorldsThatAJumpOneShipCanReach) {
  const Galaxy galaxy = sample::generate_galaxy({.seed = 3, .columns = 36, .rows = 10});
  const auto sizes = main_sizes_of(galaxy, 5);
  for (const WorldId id : galaxy.worlds().ids()) {
    const int size = size_by_flooding(galaxy, galaxy.worlds()[id].hex);
    ASSERT_EQ(sizes[id], size < 5 ? 0 : size) << galaxy.worlds()[id].name;
  }
  EXPECT_THAT(sizes, ::testing::Contains(0));
  EXPECT_THAT(sizes, ::testing::Contains(::testing::Gt(5)));
}

TEST(Mains, AreDrawnOnlyIfAskedForAndCountTheirWorldsBeyondTheSheet) {
  std::vector<World> worlds{trading_world(to_hex({0, 0}, {5, 5}), "Twin"),
                            trading_world(to_hex({0, 0}, {5, 6}), "Other Twin")};
  for (int column = 31; column <= 35; ++column)
    worlds.push_back(trading_world(to_hex({0, 0}, {column, 5}), "Link"));
  const Galaxy galaxy = west_and_east(worlds);
  for (const bool is_asked : {false, true}) {
    const MapContent map({.galaxy = galaxy, .shows_mains = is_asked}, map_options());
    const Scene scene = compose(map, sector_view(map, galaxy.sectors().front()));
    EXPECT_EQ(lines_coloured(scene, map.options().theme.mains.front()).size(), is_asked ? 3 : 0);
    EXPECT_EQ(texts_reading(scene, "5 to 19 worlds").size(), is_asked ? 1 : 0);
  }
}

}  // namespace
}  // namespace starlane::render
