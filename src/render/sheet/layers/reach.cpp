#include <set>
#include <utility>

#include "render/sheet/layers/layers.hpp"
#include "render/sheet/symbols.hpp"

namespace starlane::render {
namespace {

void draw_reach_bands(Sheet& sheet) {
  for (const ReachBand& band : sheet.map.reach_bands()) {
    sheet.scene.map.push_back({.rings = sheet.on_page(rings_around(band.hexes)),
                               .fill = band.colour,
                               .stroke = contour_stroke(sheet, band.colour)});
  }
}

void tint_jump_hexes(Sheet& sheet) {
  const auto hex_at = [&](Hex hex) {
    return placed(hex_corners(), sheet.on_page(hex), sheet.scale);
  };
  Shape out_of_reach{.fill = out_of_reach_tint(sheet.theme)};
  for (const WorldId id : sheet.worlds) {
    const Hex hex = sheet.map.galaxy().worlds()[id].hex;
    if (sheet.map.is_out_of_reach(hex)) out_of_reach.rings.push_back(hex_at(hex));
  }
  sheet.scene.map.push_back(std::move(out_of_reach));
  sheet.scene.map.push_back({.rings = {hex_at(sheet.view.middle())},
                             .fill = mix(sheet.theme.paper, sheet.theme.route, 0.13)});
}

}  // namespace

void tint_reach(Sheet& sheet) {
  draw_reach_bands(sheet);
  if (sheet.view.radius) tint_jump_hexes(sheet);
}

void draw_distance_rings(Sheet& sheet) {
  for (int parsecs = 0; parsecs < sheet.view.radius.value_or(Parsecs{0}).value; ++parsecs) {
    const std::set<Hex> within = hexes_around(sheet.view.middle(), Parsecs{parsecs});
    sheet.scene.map.push_back({.rings = sheet.on_page(rings_around(within)),
                               .stroke = Stroke{sheet.theme.faint_ink, 0.45 * sheet.pen()}});
  }
}

}  // namespace starlane::render
