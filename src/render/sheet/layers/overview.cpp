#include <algorithm>
#include <functional>

#include "render/sheet/layers/layers.hpp"
#include "render/sheet/symbols.hpp"

namespace starlane::render {
namespace {

/// In points a parsec. Below it, the dots of all worlds would run together.
constexpr double least_scale_for_all = 1.2;

/// Tries the eight places around a dot.
void write_beside(Sheet& sheet, const Text& name, double gap) {
  const Box box = sheet.box_of(name);
  const Point to_middle = name.at - box.centre();
  std::vector<Point> moves;
  for (const auto [x, y] : {Point{1, 0},
                            {0, 1},
                            {0, -1},
                            {-1, 0},
                            {0.9, 0.9},
                            {0.9, -0.9},
                            {-0.9, 0.9},
                            {-0.9, -0.9}}) {
    moves.push_back(to_middle +
                    Point{x * (gap + (box.width() / 2)), y * (gap + (box.height() / 2))});
  }
  sheet.write_where_free(name, moves, sheet.scene.frame);
}

void name_dots(Sheet& sheet, double size, auto&& wanted) {
  const auto& worlds = sheet.map.galaxy().worlds();
  std::vector<WorldId> ranked = sheet.worlds;
  std::erase_if(ranked, [&](WorldId id) {
    const World& world = worlds[id];
    return world.name.empty() || !wanted(world) || sheet.map.is_stop(world.hex) ||
           sheet.map.is_out_of_reach(world.hex);
  });
  std::ranges::stable_sort(ranked, std::greater{},
                           [&](WorldId id) { return sheet.map.business(id); });
  for (const WorldId id : ranked) {
    Text name = name_of(sheet, worlds[id], sheet.on_page(worlds[id].hex), size);
    // A capital's full red would vie with the route's colour.
    if (!sheet.map.subject().route.empty())
      name.colour = mix(name.colour, sheet.theme.faint_ink, 0.65);
    write_beside(sheet, name, (2.8 * sheet.pen()) + (0.12 * size));
  }
}

double dot_name_size(const Sheet& sheet) { return std::max(5 * sheet.pen(), 3.8); }

void name_stops(Sheet& sheet) {
  std::vector<Hex> stops = sheet.map.stops();
  if (!stops.empty()) std::ranges::rotate(stops, stops.end() - 1);  // Both ends first.
  for (const Hex stop : stops) {
    const double size = std::max(6 * sheet.unit, dot_name_size(sheet));
    write_beside(
        sheet,
        {sheet.map.place_name(stop), sheet.on_page(stop), size, sheet.theme.route, Face::bold},
        (1.5 * route_stroke(sheet).width) + (0.12 * size));
  }
}

void add_dot(Sheet& sheet, Shape& dots, Hex hex, double radius) {
  dots.circles.push_back({sheet.on_page(hex), radius});
  sheet.lines.add(Box::around(sheet.on_page(hex), radius));
}

void take_dots(Sheet& sheet, const Shape& dots) {
  for (const auto& [centre, radius] : dots.circles) sheet.taken.add(Box::around(centre, radius));
}

}  // namespace

// Populous worlds and capitals are stations on the lines; the others are specks.
void draw_dots(Sheet& sheet) {
  const Theme& theme = sheet.theme;
  const double pen = sheet.pen();
  const Stroke route = route_stroke(sheet);
  Shape specks{.fill = behind_route(sheet, mix(theme.faint_ink, theme.ink, 0.3))};
  Shape out_of_reach{.fill = out_of_reach_speck(theme)};
  Shape stations{.fill = theme.paper, .stroke = Stroke{behind_route(sheet, theme.ink), 0.55 * pen}};
  Shape capitals{.fill = behind_route(sheet, theme.capital),
                 .stroke = Stroke{theme.paper, 0.55 * pen}};
  Shape stops{.fill = theme.paper, .stroke = Stroke{route.colour, route.width / 2}};
  for (const WorldId id : sheet.worlds) {
    const World& world = sheet.map.galaxy().worlds()[id];
    if (sheet.scale < least_scale_for_all && !is_capital(world)) continue;
    if (sheet.map.is_out_of_reach(world.hex)) {
      add_dot(sheet, out_of_reach, world.hex, 0.9 * pen);
    } else if (is_capital(world)) {
      add_dot(sheet, capitals, world.hex, 2.7 * pen);
    } else if (is_populous(world)) {
      add_dot(sheet, stations, world.hex, 1.9 * pen);
    } else {
      add_dot(sheet, specks, world.hex, 0.9 * pen);
    }
  }
  for (const Hex stop : sheet.map.stops()) add_dot(sheet, stops, stop, 1.2 * route.width);

  // Any name may cover a speck, but only that of a stop may cover a station.
  take_dots(sheet, stops);
  name_stops(sheet);
  take_dots(sheet, stations);
  take_dots(sheet, capitals);
  sheet.scene.map.insert(sheet.scene.map.end(), {out_of_reach, specks, stations, capitals, stops});
}

void name_leading_worlds(Sheet& sheet) {
  const double size = dot_name_size(sheet);
  // On a screen, names cannot shrink as they do on paper, and would hide all else.
  if (sheet.view.is_bare() && sheet.scale < size / 2) return;
  name_dots(sheet, 1.25 * size, is_capital);
  // So many names would hide the bands of a reach.
  if (sheet.scale < (sheet.view.scope == Scope::reach ? 2 : 1) * size) return;
  name_dots(sheet, size,
            [](const World& world) { return is_populous(world) && !is_capital(world); });
}

}  // namespace starlane::render
