#include "journey/jump_grid.hpp"

#include <algorithm>

namespace starlane::journey {

JumpGrid::JumpGrid(const Galaxy& galaxy, const IdVector<search::NodeId, Hex>& places, Parsecs jump)
    : homes_(places.size()) {
  const int margin = jump.value;
  const int rows = sector_rows + (2 * margin);
  const int tile = (sector_columns + (2 * margin)) * rows;
  cells_.resize(galaxy.sectors().size() * tile);

  for (const search::NodeId place : places.ids()) {
    const Hex hex = places[place];
    // The sectors whose tiles hold the hex are those that the corners of its margin fall in.
    const SectorPosition first = sector_position({hex.x - margin, hex.y - margin});
    const SectorPosition last = sector_position({hex.x + margin, hex.y + margin});
    for (int x = first.x; x <= last.x; ++x) {
      for (int y = first.y; y <= last.y; ++y) {
        const auto sector = galaxy.sector_at({x, y});
        if (!sector) continue;
        const Hex corner = to_hex({x, y}, {1 - margin, 1 - margin});
        const int in_tile = ((hex.x - corner.x) * rows) + (hex.y - corner.y);
        const std::int64_t cell = (std::int64_t{sector->value} * tile) + in_tile;
        cells_[cell] = place;
        if (sector_position(hex) == SectorPosition{x, y}) homes_[place] = {cell, hex.x & 1};
      }
    }
  }

  for (const int parity : {0, 1}) {
    for (int dx = -margin; dx <= margin; ++dx) {
      for (int dy = -margin; dy <= margin; ++dy) {
        const Parsecs parsecs = distance({parity, 0}, {parity + dx, dy});
        if (parsecs > Parsecs{0} && parsecs <= jump)
          steps_.at(parity).push_back({(dx * rows) + dy, parsecs});
      }
    }
    std::ranges::stable_sort(steps_.at(parity), {}, &Step::parsecs);
  }
}

}  // namespace starlane::journey
