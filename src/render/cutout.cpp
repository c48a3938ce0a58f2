#include "render/cutout.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "render/sheet/blank_sheet.hpp"
#include "render/sheet/compose.hpp"

namespace starlane::render {
namespace {

/// So symbols and names appear from 32 pixels a parsec, and profiles from 96.
constexpr double points_a_pixel = 7.0 / 16;
constexpr int screen_dpi = 96;

/// A tile is laid out with this much around it, so that a name across its edge is placed as the
/// next tile places it. The greater of the two holds.
constexpr double tile_surround_parsecs = 3;
constexpr double tile_surround_points = 90;

/// In pixels a parsec. Below it, the lines between subsectors would run together.
constexpr double least_scale_for_subsectors = 4;

HexBlock hexes_touching(const Box& parsecs) {
  const auto within_space = [](Point point) {
    constexpr double farthest = 1e8;
    return Point{std::clamp(point.x, -farthest, farthest),
                 std::clamp(point.y, -farthest, farthest)};
  };
  return HexBlock{hex_near(within_space({parsecs.left, parsecs.top})),
                  hex_near(within_space({parsecs.right, parsecs.bottom}))}
      .grown(1);
}

/// `shown` is the picture, in points.
Sheet bare_sheet(const MapContent& map, const Cutout& cutout, const Box& shown) {
  const Options& options = map.options();
  Sheet sheet{map,
              options.theme,
              {.scope = cutout.block ? Scope::cutout : Scope::tile,
               .radius = cutout.radius,
               .layers = cutout.layers},
              {.title = cutout.title, .font = options.font, .paper = options.theme.paper}};
  sheet.scale = cutout.scale * points_a_pixel;
  sheet.origin = cutout.corner * -sheet.scale;
  sheet.unit = std::max(1.0, sheet.pen() / 1.5);
  if (cutout.scale < least_scale_for_subsectors) sheet.view.layers.subsector_lines = false;

  const double surround =
      cutout.block ? 0 : std::max(tile_surround_parsecs * sheet.scale, tile_surround_points);
  const Box frame = sheet.scene.frame = shown.grown(surround);
  const auto in_parsecs = [&](Point point) { return cutout.corner + point * (1 / sheet.scale); };
  sheet.view.block = cutout.block.value_or(hexes_touching(
      Box::between(in_parsecs({frame.left, frame.top}), in_parsecs({frame.right, frame.bottom}))));
  sheet.scene.outline = shown.grown(1).corners();
  if (cutout.radius && cutout.is_cut_out) cut_round(sheet, *cutout.radius);
  find_sectors(sheet);
  find_worlds(sheet);
  return sheet;
}

}  // namespace

Cutout tabletop_cutout(std::string title, const HexBlock& block, int hex_pixels) {
  assert(block.first.x % 2 == 0 &&
         block.last.x > block.first.x);  // Its first column is the higher.
  const Point half_a_hex{2 * column_pitch / 3, 0.5};
  const Point corner = centre_of(block.first) - half_a_hex;
  const Point size = (centre_of(block.last) + half_a_hex - corner) * hex_pixels;
  return {.title = std::move(title),
          .corner = corner,
          .scale = static_cast<double>(hex_pixels),
          .width = static_cast<int>(std::ceil(size.x)),
          .height = static_cast<int>(std::ceil(size.y)),
          .block = block,
          .layers = {.subsector_lines = block.last.y - block.first.y >= sector_rows / 4,
                     .sector_lines = false}};
}

Scene compose(const MapContent& map, const Cutout& cutout) {
  assert(cutout.width > 0 && cutout.height > 0 && (cutout.block || !cutout.radius));
  const Screen screen{cutout.enlargement / points_a_pixel, cutout.quarter_turns, cutout.is_cut_out};
  Point pixels{static_cast<double>(cutout.width), static_cast<double>(cutout.height)};
  const Box shown = Box::between({}, pixels * (1 / screen.pixels_a_point));
  Sheet sheet = bare_sheet(map, cutout, shown);
  draw_map(sheet);

  Scene& scene = sheet.scene;
  if (cutout.has_rim) {
    scene.furniture.push_back(
        {.rings = {scene.outline}, .stroke = Stroke{sheet.theme.faint_ink, 0.06 * sheet.scale}});
  }
  std::erase_if(scene.texts,
                [&](const Text& text) { return !sheet.box_of(text).grown(1).overlaps(shown); });
  if (cutout.quarter_turns % 2 == 1) std::swap(pixels.x, pixels.y);
  scene.size = pixels;
  scene.screen = screen;
  return std::move(scene);
}

std::string encode(const MapContent& map, const Cutout& cutout, PictureFormat format,
                   const Warn& warn, const SheetProgress& progress) {
  constexpr std::int64_t steps = 1000;
  const auto tell = [&](double share) {
    if (progress) progress(static_cast<std::int64_t>(share * steps), steps);
  };
  tell(0);
  const Scene scene = compose(map, cutout);
  MissingLetters missing;
  missing.look_at(scene);
  tell(0);
  std::string bytes = encode(scene, format, screen_dpi, tell);
  missing.report(warn);
  return bytes;
}

}  // namespace starlane::render
