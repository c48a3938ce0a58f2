#include "formats/loader/gathering.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include "formats/description.hpp"
#include "platform/huge_pages.hpp"

namespace starlane::formats {
namespace {

/// A figure for each column of a sector, and a last one for its anomalies.
using ByColumn = std::array<std::size_t, sector_columns + 1>;
constexpr std::size_t anomalies_column = sector_columns;

std::size_t column_for(const World& world) {
  return world.anomaly ? anomalies_column : local_hex(world.hex).column - 1;
}

ByColumn count_by_column(const SectorLists& sector) {
  ByColumn counts{};
  for (const std::vector<World>* list : sector.lists) {
    for (const World& world : *list) ++counts[column_for(world)];
  }
  return counts;
}

/// Turns the counts into the places at which the columns begin. In world order, a column runs
/// through all the sectors that lie above one another.
void lay_out_columns(std::span<const SectorLists> sectors, std::span<ByColumn> figures,
                     std::size_t& next) {
  for (std::size_t first = 0, end = 0; first < sectors.size(); first = end) {
    while (end < sectors.size() && sectors[end].position.x == sectors[first].position.x) ++end;
    for (std::size_t column = 0; column < anomalies_column; ++column) {
      for (ByColumn& sector : figures.subspan(first, end - first)) {
        next += std::exchange(sector[column], next);
      }
    }
  }
}

void move_sector(const SectorLists& sector, ByColumn places, std::vector<World>& worlds) {
  std::vector<World*> order;
  for (std::vector<World>* list : sector.lists) {
    for (World& world : *list) order.push_back(&world);
  }
  if (!std::ranges::is_sorted(order, {}, &World::hex)) std::ranges::sort(order, {}, &World::hex);
  for (World* world : order) {
    World& moved = worlds[places[column_for(*world)]++];
    moved = std::move(*world);
    moved.hex = placed(moved.hex, sector.position);
  }
  for (std::vector<World>* list : sector.lists) *list = std::vector<World>();
}

}  // namespace

std::vector<World> gather_worlds(std::vector<SectorLists> sectors) {
  std::ranges::sort(sectors, {}, &SectorLists::position);
  std::vector<ByColumn> places(sectors.size());
  std::ranges::transform(sectors, places.begin(), count_by_column);
  std::size_t count = 0;
  lay_out_columns(sectors, places, count);
  const std::size_t first_anomaly = count;
  for (ByColumn& sector : places) count += std::exchange(sector[anomalies_column], count);

  std::vector<World> worlds;
  worlds.reserve(count);
  platform::prefer_huge_pages(worlds.data(), count * sizeof(World));
  worlds.resize(count);
  for (std::size_t i = 0; i < sectors.size(); ++i) move_sector(sectors[i], places[i], worlds);
  std::ranges::sort(std::span(worlds).subspan(first_anomaly), {}, &World::hex);
  return worlds;
}

}  // namespace starlane::formats
