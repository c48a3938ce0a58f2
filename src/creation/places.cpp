#include "creation/places.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <iterator>
#include <utility>

#include "formats/limits.hpp"
#include "starlane/base/error.hpp"

namespace starlane::creation {
namespace {

bool can_hold_sector(std::int64_t x, std::int64_t y) {
  return std::max(x, y) <= formats::max_sector_coordinate &&
         std::min(x, y) >= -formats::max_sector_coordinate;
}

std::vector<std::pair<int, int>> steps_to(Side side) {
  if (side == Side::coreward) return {{0, -1}};
  if (side == Side::rimward) return {{0, 1}};
  if (side == Side::spinward) return {{-1, 0}};
  if (side == Side::trailing) return {{1, 0}};
  assert(side == Side::around);
  return {{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}};
}

[[noreturn]] void refuse_so_many(std::int64_t count) {
  throw Error(ErrorKind::limit, fmt::format("that is {} sectors, and at most {} are made at a time",
                                            count, most_new_sectors));
}

std::set<SectorPosition> gaps_in(const Galaxy& galaxy) {
  const SectorPosition first = corner_of(galaxy);
  SectorPosition last = first;
  for (const Sector& sector : galaxy.sectors())
    last = {std::max(last.x, sector.position.x), std::max(last.y, sector.position.y)};
  const std::int64_t count = (std::int64_t{last.x - first.x + 1} * (last.y - first.y + 1)) -
                             static_cast<std::int64_t>(galaxy.sectors().size());
  if (count > most_new_sectors) refuse_so_many(count);
  std::set<SectorPosition> gaps;
  for (int x = first.x; x <= last.x; ++x) {
    for (int y = first.y; y <= last.y; ++y) {
      if (!galaxy.sector_at({x, y})) gaps.insert({x, y});
    }
  }
  return gaps;
}

}  // namespace

void expect_few_enough(const std::set<SectorPosition>& places) {
  if (std::ssize(places) > most_new_sectors) refuse_so_many(std::ssize(places));
}

std::set<SectorPosition> places_in_block(SectorPosition corner, BlockSize size) {
  assert(size.wide > 0 && size.high > 0);
  if (const auto count = std::int64_t{size.wide} * size.high; count > most_new_sectors)
    refuse_so_many(count);
  if (!can_hold_sector(corner.x, corner.y) ||
      !can_hold_sector(corner.x + size.wide - 1, corner.y + size.high - 1)) {
    throw Error(ErrorKind::usage, fmt::format("no sector may lie more than {} sectors from Core",
                                              formats::max_sector_coordinate));
  }
  std::set<SectorPosition> places;
  for (int x = 0; x < size.wide; ++x) {
    for (int y = 0; y < size.high; ++y) places.insert({corner.x + x, corner.y + y});
  }
  return places;
}

std::set<SectorPosition> empty_places(const Galaxy& galaxy, Side side) {
  if (side == Side::gaps) return gaps_in(galaxy);
  std::set<SectorPosition> places;
  for (const Sector& sector : galaxy.sectors()) {
    for (const auto& [across, down] : steps_to(side)) {
      const SectorPosition next{sector.position.x + across, sector.position.y + down};
      if (can_hold_sector(next.x, next.y) && !galaxy.sector_at(next)) places.insert(next);
    }
  }
  return places;
}

SectorPosition corner_of(const Galaxy& galaxy) {
  if (galaxy.sectors().empty()) return {};
  SectorPosition corner = galaxy.sectors().begin()->position;
  for (const Sector& sector : galaxy.sectors())
    corner = {std::min(corner.x, sector.position.x), std::min(corner.y, sector.position.y)};
  return corner;
}

std::vector<Hex> hexes_of(SubsectorPosition subsector) {
  constexpr int columns = sector_columns / 4;
  constexpr int rows = sector_rows / 4;
  std::vector<Hex> hexes;
  for (int column = 1; column <= columns; ++column) {
    for (int row = 1; row <= rows; ++row) {
      hexes.push_back(to_hex(subsector.sector, {(columns * (subsector.index % 4)) + column,
                                                (rows * (subsector.index / 4)) + row}));
    }
  }
  return hexes;
}

}  // namespace starlane::creation
