#include "starlane/hex/hex.hpp"

#include <fmt/core.h>

#include <cassert>

namespace starlane {
namespace {

constexpr int subsectors_across = 4;

int divide_down(int number, int divisor) {
  assert(divisor > 0);
  return (number / divisor) - (number % divisor < 0 ? 1 : 0);
}

}  // namespace

SectorPosition sector_position(Hex hex) {
  return {divide_down(hex.x, sector_columns), divide_down(hex.y + sector_rows - 1, sector_rows)};
}

LocalHex local_hex(Hex hex) {
  const Hex corner = to_hex(sector_position(hex), {1, 1});
  const LocalHex local{hex.x - corner.x + 1, hex.y - corner.y + 1};
  assert(local.column >= 1 && local.column <= sector_columns);
  assert(local.row >= 1 && local.row <= sector_rows);
  return local;
}

int subsector_index(LocalHex local) {
  const int across = (local.column - 1) / (sector_columns / subsectors_across);
  const int down = (local.row - 1) / (sector_rows / subsectors_across);
  return (down * subsectors_across) + across;
}

std::string to_string(LocalHex local) { return fmt::format("{:02}{:02}", local.column, local.row); }

std::string to_string(SectorPosition position) {
  return fmt::format("{},{}", position.x, position.y);
}

}  // namespace starlane
