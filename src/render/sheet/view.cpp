#include "render/sheet/view.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "galaxy/facts.hpp"
#include "render/content/main_region.hpp"

namespace starlane::render {
namespace {

/// Asks `name_at` about a hex just beyond each side of the view, where the galaxy has a sector.
void name_what_lies_beyond(View& view, const Galaxy& galaxy, auto&& name_at) {
  const auto [first, last] = view.block;
  const std::array<Hex, 4> hexes{
      {{first.x, first.y - 1}, {last.x + 1, last.y}, {last.x, last.y + 1}, {first.x - 1, first.y}}};
  for (std::size_t side = 0; side < hexes.size(); ++side) {
    if (const auto sector = galaxy.sector_at(sector_position(hexes[side]))) {
      view.beyond[side] = name_at(galaxy.sectors()[*sector], hexes[side]);
    }
  }
}

}  // namespace

View sector_view(const MapContent& map, const Sector& sector) {
  View view{Scope::sector, HexBlock::of_sector(sector.position), sector.name,
            fmt::format("Sector {}, {}", sector.position.x, sector.position.y)};
  name_what_lies_beyond(view, map.galaxy(), [](const Sector& other, Hex) { return other.name; });
  return view;
}

View subsector_view(const MapContent& map, const Sector& sector, int index) {
  View view{Scope::subsector, HexBlock::of_subsector(sector.position, index),
            subsector_name(sector, index),
            fmt::format("Subsector {:c} of {}", 'A' + index, sector.name)};
  name_what_lies_beyond(view, map.galaxy(), [&](const Sector& other, Hex hex) {
    const std::string name = subsector_name(other, subsector_index(local_hex(hex)));
    return other.position == sector.position ? name : fmt::format("{} ({})", name, other.name);
  });
  return view;
}

View region_view(const MapContent& map) {
  const HexBlock block = main_region(map.subject());
  const std::size_t worlds = map.galaxy().worlds().size();
  std::string subtitle =
      fmt::format("{} world{}", fmt::group_digits(worlds), worlds == 1 ? "" : "s");
  const auto left_out = std::ranges::count_if(map.galaxy().sectors(), [&](const Sector& sector) {
    return !block.contains(HexBlock::of_sector(sector.position).first);
  });
  if (left_out > 0) {
    subtitle += fmt::format("; {} far-off sector{} not shown", left_out, left_out == 1 ? "" : "s");
  }
  return {Scope::region, block, map.region_name(), subtitle};
}

View route_view(const MapContent& map) {
  const std::vector<Hex>& stops = map.subject().route;
  HexBlock block{stops.front(), stops.front()};
  for (const Hex stop : stops) block = block.with(stop);
  const int span = std::max(block.last.x - block.first.x, block.last.y - block.first.y);
  const auto sector_name = [&](Hex hex) {
    const auto sector = map.galaxy().sector_at(sector_position(hex));
    return sector ? map.galaxy().sectors()[*sector].name : "uncharted space";
  };
  const std::string from = sector_name(stops.front());
  const std::string to = sector_name(stops.back());
  return {Scope::route, block.grown(std::max(2 + (span / 12), 5 - (span / 2))),
          fmt::format("{} to {}", map.place_name(stops.front()), map.place_name(stops.back())),
          from == to ? from : fmt::format("{} to {}", from, to)};
}

}  // namespace starlane::render
