#include "render/content/main_region.hpp"

#include <gtest/gtest.h>

#include "render/drawn.hpp"
#include "render/sheet/view.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;

/// Sectors of one world each.
Galaxy sectors_at(const std::vector<SectorPosition>& positions) {
  std::vector<Sector> sectors;
  std::vector<World> worlds;
  for (const SectorPosition position : positions) {
    sectors.push_back({.position = position});
    worlds.push_back(trading_world(to_hex(position, {1, 1}), "Lone"));
  }
  return {sectors, worlds};
}

std::pair<SectorPosition, SectorPosition> corner_sectors(const Subject& subject) {
  const HexBlock block = main_region(subject);
  return {sector_position(block.first), sector_position(block.last)};
}

using Corners = std::pair<SectorPosition, SectorPosition>;

TEST(MainRegion, HoldsSectorsThatAreApartButCanBeReadTogether) {
  const Galaxy galaxy = sectors_at({{-4, -1}, {6, 8}});
  EXPECT_EQ(corner_sectors({galaxy}), Corners({-4, -1}, {6, 8}));
}

TEST(MainRegion, HoldsAGalaxyOfAnySizeThatIsMostlyCharted) {
  std::vector<SectorPosition> row;
  for (int x = 0; x <= 80; x += 2) row.push_back({x, 0});
  const Galaxy galaxy = sectors_at(row);
  EXPECT_EQ(corner_sectors({galaxy}), Corners({0, 0}, {80, 0}));
}

TEST(MainRegion, LeavesOutFarOffSectorsAndThePosterSaysSo) {
  const Galaxy galaxy = sectors_at({{-90, -90}, {0, 0}, {1, 1}, {70, 0}});
  EXPECT_EQ(corner_sectors({galaxy}), Corners({0, 0}, {1, 1}));
  EXPECT_EQ(region_view({{galaxy}, map_options()}).subtitle,
            "4 worlds; 2 far-off sectors not shown");
}

TEST(MainRegion, IsWhereTheHighlightedRouteIs) {
  const Galaxy galaxy = sectors_at({{0, 0}, {1, 1}, {70, 0}});
  EXPECT_EQ(corner_sectors({.galaxy = galaxy, .route = {to_hex({70, 0}, {1, 1})}}),
            Corners({70, 0}, {70, 0}));
}

}  // namespace
}  // namespace starlane::render
