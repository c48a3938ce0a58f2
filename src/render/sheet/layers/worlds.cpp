#include "render/sheet/layers/layers.hpp"
#include "render/sheet/symbols.hpp"

namespace starlane::render {
namespace {

void add_world(Sheet& sheet, Symbols& symbols, const World& world, double radius, bool ringed) {
  const Point centre = sheet.on_page(world.hex);
  int bases = 0;
  for (const Symbol symbol : symbols_of(world)) {
    Point offset;
    if (symbol < Symbol::wet_world) ringed = true;
    if (symbol == Symbol::gas_giant) offset = {1.25, -1.05};
    if (symbol > Symbol::gas_giant) offset = bases++ == 0 ? Point{-1.35, -1} : Point{-1.68, 0.2};
    const Box box = symbols.add(symbol, centre + offset * (ringed ? 1.2 * radius : radius));
    sheet.taken.add(box);
    // A small mark is of ink, which a dark link would swallow.
    if (symbol >= Symbol::gas_giant) sheet.cover_lines(box.grown(0.12 * radius));
  }
  Text letter = starport_letter(profile_of(world).starport, centre, radius, sheet.theme);
  if (sheet.map.is_out_of_reach(world.hex)) letter.colour = sheet.theme.faint_ink;
  sheet.scene.texts.push_back(letter);
}

/// Worlds just outside the block get a plain dot, so that no link ends in nothing.
Shape outsiders(Sheet& sheet, double radius) {
  Shape dots{.fill = sheet.theme.paper, .stroke = Stroke{sheet.theme.faint_ink, radius / 4}};
  for (const Hex hex : sheet.view.block.grown(2).hexes()) {
    const Box box = Box::around(sheet.on_page(hex), radius);
    if (sheet.view.block.contains(hex) || !box.overlaps(sheet.scene.frame)) continue;
    if (!sheet.map.galaxy().world_at(hex) || sheet.lines.is_free(box.grown(-radius / 2))) continue;
    dots.circles.push_back({box.centre(), radius});
    sheet.taken.add(box);
  }
  return dots;
}

}  // namespace

std::vector<Shape> world_symbols(Sheet& sheet) {
  const double radius = (sheet.detail() == Detail::close ? 0.115 : 0.148) * sheet.scale;
  Symbols symbols(sheet.theme, radius);
  Symbols out_of_reach(faded(sheet.theme), radius);
  for (const Hex stop : sheet.map.stops()) {
    if (sheet.view.shows(stop)) {
      sheet.taken.add(symbols.add(Symbol::stop, sheet.on_page(stop)));
    }
  }
  for (const WorldId id : sheet.worlds) {
    const World& world = sheet.map.galaxy().worlds()[id];
    add_world(sheet, sheet.map.is_out_of_reach(world.hex) ? out_of_reach : symbols, world, radius,
              sheet.map.is_stop(world.hex));
  }
  std::vector<Shape> shapes = symbols.shapes();
  shapes.insert(shapes.end(), out_of_reach.shapes().begin(), out_of_reach.shapes().end());
  shapes.push_back(outsiders(sheet, 0.6 * radius));
  return shapes;
}

}  // namespace starlane::render
