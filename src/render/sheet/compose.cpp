#include "render/sheet/compose.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "render/sheet/blank_sheet.hpp"
#include "render/sheet/layers/couriers.hpp"
#include "render/sheet/layers/layers.hpp"
#include "render/sheet/margins.hpp"

namespace starlane::render {
namespace {

double plate_opacity(const Sheet& sheet) {
  if (sheet.detail() == Detail::close) return 1;
  // From afar, a plate on the bands of a reach would pass for a world out of reach.
  if (sheet.detail() == Detail::overview && !sheet.map.reach_bands().empty()) return 0.3;
  if (!sheet.map.shade_bands().empty()) return 0.45;  // The shade must show through.
  return 0.8;  // Names are dense, and opaque plates would cut the links to pieces.
}

}  // namespace

void draw_map(Sheet& sheet) {
  const View& view = sheet.view;
  const auto name_its_areas = view.scope == Scope::tile ? name_areas_in_place : name_areas;
  draw_backdrop(sheet);
  draw_distance_rings(sheet);
  mark_changed_hexes(sheet);
  draw_couriers(sheet);
  draw_links(sheet);
  mark_cuts(sheet);

  // Whatever is written first has its pick of the room.
  std::vector<Shape> symbols;
  if (sheet.detail() == Detail::overview) {
    draw_dots(sheet);
    name_its_areas(sheet);
    name_leading_worlds(sheet);
  } else {
    symbols = world_symbols(sheet);
    name_all_worlds(sheet);
    name_its_areas(sheet);
    if (view.scope == Scope::subsector) name_exits(sheet);
    if (view.layers.hexes) number_hexes(sheet);
  }

  std::vector<Shape>& shapes = sheet.scene.map;
  shapes.push_back({.rings = std::move(sheet.plates),
                    .fill = sheet.theme.paper.with_opacity(plate_opacity(sheet))});
  std::ranges::move(symbols, std::back_inserter(shapes));
}

Scene compose(const MapContent& map, const View& view) {
  Sheet sheet = blank_sheet(map, view);
  draw_margins(sheet);
  draw_map(sheet);
  return std::move(sheet.scene);
}

}  // namespace starlane::render
