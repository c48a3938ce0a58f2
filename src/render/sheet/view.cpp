#include "render/sheet/view.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <utility>

#include "galaxy/facts.hpp"
#include "render/content/main_region.hpp"
#include "text/numbers.hpp"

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

std::string sector_name_at(const Galaxy& galaxy, Hex hex) {
  const auto sector = galaxy.sector_at(sector_position(hex));
  return sector ? galaxy.sectors()[*sector].name : "uncharted space";
}

/// Such as "Regina subsector, Spinward Marches".
std::string area_name_at(const Galaxy& galaxy, Hex hex) {
  const auto id = galaxy.sector_at(sector_position(hex));
  if (!id) return "Uncharted space";
  const Sector& sector = galaxy.sectors()[*id];
  const std::string& name = sector.subsector_names[subsector_index(local_hex(hex))];
  return name.empty() ? sector.name : fmt::format("{} subsector, {}", name, sector.name);
}

/// All of `hexes`, with enough around them to tell where they are.
View view_around(const std::vector<Hex>& hexes, Scope scope, std::string title,
                 std::string subtitle) {
  HexBlock focus{hexes.front(), hexes.front()};
  for (const Hex hex : hexes) focus = focus.with(hex);
  const int span = std::max(focus.last.x - focus.first.x, focus.last.y - focus.first.y);
  const int context = scope == Scope::route ? span / 12 : 0;
  return {.scope = scope,
          .block = focus.grown(std::max(2 + context, 5 - (span / 2))),
          .title = std::move(title),
          .subtitle = std::move(subtitle),
          .focus = focus};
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
  std::string subtitle = text::counted(std::ssize(map.galaxy().worlds()), "world");
  const auto left_out = std::ranges::count_if(map.galaxy().sectors(), [&](const Sector& sector) {
    return !block.contains(HexBlock::of_sector(sector.position).first);
  });
  if (left_out > 0) {
    subtitle += fmt::format("; {} not shown", text::counted(left_out, "far-off sector"));
  }
  return {Scope::region, block, map.region_name(), subtitle};
}

View route_view(const MapContent& map) {
  const std::vector<Hex>& stops = map.subject().route;
  assert(!stops.empty());
  const std::string from = sector_name_at(map.galaxy(), stops.front());
  const std::string to = sector_name_at(map.galaxy(), stops.back());
  const std::string origin = map.place_name(stops.front());
  const bool returns = stops.size() > 1 && stops.front() == stops.back();
  return view_around(stops, Scope::route,
                     returns ? fmt::format("Round trip from {}", origin)
                             : fmt::format("{} to {}", origin, map.place_name(stops.back())),
                     from == to ? from : fmt::format("{} to {}", from, to));
}

View reach_view(const MapContent& map, const Reach& reach) {
  const std::string origin = map.place_name(reach.origin);
  const std::string worlds = text::counted(std::ssize(reach.destinations), "world");
  const std::string where = area_name_at(map.galaxy(), reach.origin);
  const std::string kind = reach.margins     ? "Markets"
                           : reach.jumps > 1 ? "Reach"
                                             : fmt::format("Jump-{}", reach.rating.value);
  const std::string title = fmt::format("{} from {}", kind, origin);
  if (reach.jumps == 1) {
    return {.scope = Scope::jump,
            .block = HexBlock{reach.origin, reach.origin}.grown(reach.rating.value),
            .title = title,
            .subtitle = fmt::format("{}: {} in reach", where, worlds),
            .radius = reach.rating};
  }
  std::vector<Hex> hexes{reach.origin};
  for (const Reach::Destination& destination : reach.destinations) hexes.push_back(destination.hex);
  if (reach.is_news) {
    return view_around(hexes, Scope::reach, fmt::format("News from {}", origin),
                       fmt::format("{}: to {} by courier, and by ships of jump-{}", where, worlds,
                                   reach.rating.value));
  }
  return view_around(hexes, Scope::reach, title,
                     fmt::format("{}: {} within {} at jump-{}", where, worlds,
                                 text::counted(reach.jumps, "jump"), reach.rating.value));
}

}  // namespace starlane::render
