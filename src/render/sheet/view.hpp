#pragma once

#include <array>
#include <numeric>
#include <optional>
#include <string>

#include "render/map_content.hpp"

namespace starlane::render {

enum class Scope { sector, subsector, region, route, jump, reach, cutout, tile };

/// What a picture can do without.
struct Layers {
  bool hexes = true;
  bool subsector_lines = true;
  bool sector_lines = true;
  bool borders = true;
  bool charted_routes = true;
  bool area_names = true;
};

/// Which part of the galaxy a sheet shows, and what it is called.
struct View {
  Scope scope = Scope::sector;
  HexBlock block;
  std::string title;
  std::string subtitle;
  std::array<std::string, 4> beyond;  ///< What lies coreward, trailing, rimward and spinward.
  /// If given, `block` is widened to fill the page, and slid over the sectors as far as this stays
  /// in it.
  std::optional<HexBlock> focus;
  /// If given, only the hexes this near to the middle of `block` are shown.
  std::optional<Parsecs> radius;
  Layers layers{};

  /// Whether it is a map alone, with no margin.
  bool is_bare() const { return scope == Scope::cutout || scope == Scope::tile; }
  Hex middle() const {
    return {std::midpoint(block.first.x, block.last.x), std::midpoint(block.first.y, block.last.y)};
  }
  bool shows(Hex hex) const {
    return radius ? distance(middle(), hex) <= *radius : block.contains(hex);
  }
  /// Whether a line between the two may cross the block.
  bool shows_part_of(Hex a, Hex b) const { return !HexBlock{a, a}.with(b).within(block).empty(); }
};

View sector_view(const MapContent& map, const Sector& sector);
View subsector_view(const MapContent& map, const Sector& sector, int index);
View region_view(const MapContent& map);

/// The subject must have a route.
View route_view(const MapContent& map);

/// `reach` is the subject's. That of one jump is round.
View reach_view(const MapContent& map, const Reach& reach);

}  // namespace starlane::render
