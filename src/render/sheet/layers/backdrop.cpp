#include <algorithm>
#include <vector>

#include "render/sheet/layers/layers.hpp"
#include "render/sheet/symbols.hpp"

namespace starlane::render {
namespace {

/// A hex number is left out if lines cover more than this share of it. It would only smudge them.
constexpr double most_blotted = 0.15;

/// The hexes of the view that lie in a known sector, as one block a sector.
std::vector<HexBlock> charted_blocks(const Sheet& sheet) {
  std::vector<HexBlock> blocks;
  for (const SectorId id : sheet.sectors) {
    const HexBlock sector = HexBlock::of_sector(sheet.map.galaxy().sectors()[id].position);
    const HexBlock shown = sector.within(sheet.view.block);
    if (!shown.empty()) blocks.push_back(shown);
  }
  return blocks;
}

void draw_territories(Sheet& sheet) {
  std::vector<Shape> frontiers;
  const double tint = sheet.detail() == Detail::overview ? 0.06 : 0.038;
  const std::vector<SectorId> sectors =
      sheet.view.layers.borders ? sheet.sectors : std::vector<SectorId>();
  for (const SectorId sector : sectors) {
    for (const Territory& territory : sheet.map.territories(sector)) {
      if (!sheet.theme.is_monochrome()) {
        sheet.scene.map.push_back({.rings = sheet.on_page(territory.rings),
                                   .fill = mix(sheet.theme.paper, territory.colour, tint)});
      }
      frontiers.push_back({.lines = sheet.on_page(territory.frontier),
                           .stroke = frontier_stroke(sheet, territory.colour, territory.style)});
    }
  }
  const double opacity = region_opacity * (sheet.theme.is_monochrome() ? 0.5 : 1);
  for (const SectorId sector : sectors) {
    for (const Territory& region : sheet.map.regions(sector)) {
      sheet.scene.map.push_back(
          {.rings = sheet.on_page(region.rings), .fill = region.colour.with_opacity(opacity)});
    }
  }
  for (const LandGain& gain : sheet.map.land_gains()) {
    if (std::ranges::none_of(gain.hexes, [&](Hex hex) { return sheet.view.shows(hex); })) continue;
    sheet.scene.map.push_back(
        {.rings = sheet.on_page(gain.rings), .fill = gain.colour.with_opacity(land_gain_opacity)});
  }
  tint_reach(sheet);
  shade_worlds(sheet);
  draw_mains(sheet);
  std::ranges::move(frontiers, std::back_inserter(sheet.scene.map));
}

/// Each hex draws its three upper sides, and those of the lower three that no other hex draws.
void draw_hexes(Sheet& sheet) {
  std::vector<Line> lines;
  // Others draw over a bare map, so its grid has no gaps.
  const std::vector<HexBlock> blocks =
      sheet.view.is_bare() ? std::vector{sheet.view.block.grown(1)} : charted_blocks(sheet);
  // On a screen, a finer line would be less than a pixel.
  const double width = (sheet.view.is_bare() ? 0.42 : 0.25) * sheet.pen();
  for (const HexBlock& block : blocks) {
    for (const Hex hex : block.hexes()) {
      const LatticePoint centre = lattice_centre(hex);
      const auto at = [&](int x, int y) { return to_point({centre.x + x, centre.y + y}); };
      lines.push_back({at(-2, 0), at(-1, -1), at(1, -1), at(2, 0)});
      if (!block.grown(-1).contains(hex)) {
        lines.push_back({at(2, 0), at(1, 1), at(-1, 1), at(-2, 0)});
      }
    }
  }
  sheet.scene.map.push_back(
      {.lines = sheet.on_page(std::move(lines)), .stroke = Stroke{sheet.theme.grid, width}});
}

void draw_divisions(Sheet& sheet) {
  const Theme& theme = sheet.theme;
  const bool overview = sheet.detail() == Detail::overview;
  Shape subsectors{
      .stroke = Stroke{mix(theme.grid, theme.faint_ink, overview ? 0 : 0.55), 0.45 * sheet.pen()}};
  Shape sectors{.stroke = Stroke{theme.faint_ink, 0.7 * sheet.pen()}};
  for (const SectorId id : sheet.sectors) {
    const SectorPosition position = sheet.map.galaxy().sectors()[id].position;
    if (sheet.view.layers.sector_lines)
      sectors.rings.push_back(sheet.on_page(HexBlock::of_sector(position).box()).corners());
    if (!sheet.view.layers.subsector_lines) continue;
    for (int index = 0; index < subsector_count; ++index) {
      const Box box = sheet.on_page(HexBlock::of_subsector(position, index).box());
      if (!box.overlaps(sheet.scene.frame)) continue;
      subsectors.rings.push_back(box.corners());
      // This edge would strike out the names of the last row.
      if (!overview)
        sheet.take_line({{box.left, box.bottom}, {box.right, box.bottom}}, *subsectors.stroke);
    }
  }
  sheet.scene.map.push_back(std::move(subsectors));
  sheet.scene.map.push_back(std::move(sectors));
}

}  // namespace

void draw_backdrop(Sheet& sheet) {
  draw_territories(sheet);
  if (sheet.detail() != Detail::overview && sheet.view.layers.hexes) draw_hexes(sheet);
  draw_divisions(sheet);
}

void number_hexes(Sheet& sheet) {
  const bool close = sheet.detail() == Detail::close;
  const bool on_bands = !sheet.map.reach_bands().empty() || !sheet.map.shade_bands().empty();
  const Colour ink = mix(sheet.theme.faint_ink, sheet.theme.ink, on_bands ? 0.25 : 0);
  for (const HexBlock& block : charted_blocks(sheet)) {
    for (const Hex hex : block.hexes()) {
      const bool inhabited = sheet.map.galaxy().world_at(hex).has_value();
      const Text number{to_string(local_hex(hex)),
                        sheet.on_page(centre_of(hex) + Point{0, close ? -0.335 : -0.29}),
                        (close ? 0.095 : 0.175) * sheet.scale,
                        mix(ink, sheet.theme.paper, inhabited ? 0 : 0.3)};
      const Box box = sheet.box_of(number);
      if (!sheet.taken.is_free(box) || !sheet.scene.frame.contains(box)) continue;
      if (close && inhabited) {
        const Point aside{0.19 * sheet.scale, 0};
        sheet.write_where_clearest(number, {aside * -1, aside});
      } else if (sheet.lines.area_taken(box) <= most_blotted * box.width() * box.height()) {
        sheet.scene.texts.push_back(number);
      }
    }
  }
}

}  // namespace starlane::render
