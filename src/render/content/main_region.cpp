#include "render/content/main_region.hpp"

#include <algorithm>
#include <cassert>
#include <cstdlib>
#include <map>
#include <vector>

namespace starlane::render {
namespace {

/// In parsecs. A poster this wide can be read, however little is on it.
constexpr double readable_span = 600;
/// Sectors fill at least this share of a wider one.
constexpr double least_share_charted = 0.5;
/// In sectors each way.
constexpr int neighbourhood = 4;

int sectors_apart(SectorPosition a, SectorPosition b) {
  return std::max(std::abs(a.x - b.x), std::abs(a.y - b.y));
}

/// The sector with the most worlds in its neighbourhood.
SectorPosition most_crowded_place(const Galaxy& galaxy) {
  std::map<SectorPosition, int> worlds;
  for (const World& world : galaxy.worlds()) ++worlds[sector_position(world.hex)];
  const auto crowd = [&](const Sector& sector) {
    int count = 0;
    for (const auto& [position, its_worlds] : worlds) {
      if (sectors_apart(position, sector.position) <= neighbourhood) count += its_worlds;
    }
    return count;
  };
  return std::ranges::max_element(galaxy.sectors(), {}, crowd)->position;
}

bool makes_a_picture(const HexBlock& block, int sectors) {
  const Box box = block.box();
  const Box one = HexBlock::of_sector({}).box();
  return std::max(box.width(), box.height()) <= readable_span ||
         sectors * one.width() * one.height() >= least_share_charted * box.width() * box.height();
}

}  // namespace

HexBlock main_region(const Subject& subject) {
  assert(!subject.galaxy.sectors().empty());
  const SectorPosition centre = subject.route.empty() ? most_crowded_place(subject.galaxy)
                                                      : sector_position(subject.route.front());
  std::vector<SectorPosition> outward;
  for (const Sector& sector : subject.galaxy.sectors()) outward.push_back(sector.position);
  std::ranges::stable_sort(outward, {},
                           [&](SectorPosition sector) { return sectors_apart(sector, centre); });

  HexBlock around = HexBlock::of_sector(outward.front());
  HexBlock widest = around;
  int sectors = 0;
  for (const SectorPosition position : outward) {
    const HexBlock sector = HexBlock::of_sector(position);
    around = around.with(sector.first).with(sector.last);
    if (makes_a_picture(around, ++sectors)) widest = around;
  }
  return widest;
}

}  // namespace starlane::render
