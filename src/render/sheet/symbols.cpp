#include "render/sheet/symbols.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <numbers>

#include "render/drawing/letters.hpp"

namespace starlane::render {
namespace {

/// A circle if it has no corners. Every second corner of a star is drawn in by `waist`.
struct Figure {
  double radius = 1;
  int corners = 0;
  double waist = 1;
};

/// In the order of `Symbol`.
constexpr std::array<Figure, symbol_names.size()> figures{{
    {1.42},
    {1.34},
    {1.34},
    {1},
    {1},
    {1},
    {1},
    {0.27},
    {0.46, 10, 0.42},
    {0.42, 3},
    {0.36, 4},
}};

Line polygon(const Figure& figure, Point centre, double radius) {
  Line ring;
  for (int corner = 0; corner < figure.corners; ++corner) {
    const double angle = 2 * std::numbers::pi * corner / figure.corners;
    const double reach = corner % 2 == 0 ? radius : radius * figure.waist;
    ring.push_back(centre + Point{std::sin(angle), -std::cos(angle)} * reach);
  }
  return ring;
}

Line lower_half(Point centre, double radius) {
  constexpr int pieces = 12;
  Line ring;
  for (int piece = 0; piece <= pieces; ++piece) {
    const double angle = std::numbers::pi * piece / pieces;
    ring.push_back(centre + Point{std::cos(angle), std::sin(angle)} * radius);
  }
  return ring;
}

}  // namespace

Colour behind_route(const Sheet& sheet, Colour colour) {
  return mix(colour, sheet.theme.paper, sheet.map.subject().route.empty() ? 0 : 0.5);
}

Stroke band_stroke(const Sheet& sheet, const Band& band) {
  const Stroke solid{behind_route(sheet, band.colour), band.width * sheet.pen()};
  if (!band.is_loss || !sheet.theme.is_monochrome()) return solid;
  return in_style(solid, LineStyle::dotted, sheet.pen());
}

Stroke charted_stroke(const Sheet& sheet, const ChartedRoute& route) {
  const double pen = std::max(sheet.pen(), 0.5);  // Finer dashes would not print.
  const bool is_plain = sheet.map.subject().is_plain;
  const double width = (sheet.detail() == Detail::overview ? 0.3 : 0.45) * (is_plain ? 1.7 : 1) *
                       charted_width(route) * pen;
  const Stroke solid{behind_route(sheet, charted_colour(route, sheet.theme)), width};
  if (route.style != LineStyle::solid) return in_style(solid, route.style, pen);
  // Where there is trade, only that is drawn in unbroken lines.
  return is_plain ? solid : Stroke{solid.colour, width, 1.5 * pen};
}

Stroke frontier_stroke(const Sheet& sheet, Colour polity, LineStyle style) {
  const double width = std::min(1.2 * sheet.pen(), (0.12 * sheet.scale) + 0.2);
  // In black alone, a broad grey line is what no route looks like.
  const Stroke solid = sheet.theme.is_monochrome()
                           ? Stroke{mix(sheet.theme.paper, polity, 0.42), 1.5 * width}
                           : Stroke{mix(sheet.theme.paper, polity, 0.55), width};
  return in_style(solid, style, std::max(sheet.pen(), 0.5));
}

Stroke in_style(Stroke stroke, LineStyle style, double pen) {
  if (style == LineStyle::dashed) {
    stroke.dash = 4 * pen;
    stroke.gap = 3 * pen;
  } else if (style == LineStyle::dotted) {
    stroke.width = std::max(stroke.width, 0.7 * pen);  // Finer dots would not be seen.
    stroke.dash = 0.01 * pen;
    stroke.gap = 1.3 * pen;
  }
  return stroke;
}

Stroke contour_stroke(const Sheet& sheet, Colour band) {
  return {mix(band, sheet.theme.ink, 0.3), 0.5 * std::sqrt(sheet.pen())};
}

Theme faded(Theme theme) {
  theme.ink = theme.faint_ink;
  // A zone may be why the world is out of reach, so its ring keeps its colour.
  for (Colour* colour : {&theme.water, &theme.other_oceans})
    *colour = mix(*colour, theme.paper, 0.5);
  return theme;
}

Colour out_of_reach_speck(const Theme& theme) { return mix(theme.faint_ink, theme.paper, 0.4); }

Colour out_of_reach_tint(const Theme& theme) { return mix(theme.paper, theme.faint_ink, 0.22); }

Stroke route_stroke(const Sheet& sheet) {
  return {sheet.theme.route, std::max(2.2 * sheet.pen(), 1.6 * sheet.unit)};
}

Shape waypoint_marks(const std::vector<Point>& centres, double size, const Theme& theme) {
  Shape marks{.fill = theme.route.with_opacity(0.15),
              .stroke = Stroke{theme.route, std::sqrt(size) / 4}};
  for (const Point centre : centres) marks.rings.push_back(placed(hex_corners(), centre, size));
  return marks;
}

std::vector<Shape> change_shapes(const ChangeMark& mark, const std::vector<Point>& centres,
                                 double size, const Theme& theme) {
  const double pen = std::sqrt(size) / 4;
  Shape tint{.fill = theme.scenario.with_opacity(mark.tint)};
  Shape fine{.stroke = Stroke{mix(theme.scenario, theme.paper, 0.35), 0.45 * pen}};
  Shape bold{.stroke = Stroke{theme.scenario, pen}};
  for (const Point centre : centres) {
    tint.rings.push_back(placed(hex_corners(), centre, size));
    for (const Line& line : mark.lines) fine.lines.push_back(placed(line, centre, size));
    for (const Line& line : mark.bold_lines) bold.lines.push_back(placed(line, centre, size));
  }
  return {tint, fine, bold};
}

std::vector<Shape> cut_shapes(const Line& course, double pen, const Theme& theme) {
  const std::vector<Line> cross = cross_at(course[course.size() / 2], 2 * pen);
  return {{.lines = {course}, .stroke = Stroke{theme.scenario, 0.8 * pen, 0.8 * pen}},
          {.lines = cross, .stroke = Stroke{theme.paper, 2.4 * pen}},
          {.lines = cross, .stroke = Stroke{theme.scenario, 1.1 * pen}}};
}

Symbols::Symbols(const Theme& theme, double radius) : radius_(radius) {
  const Stroke rim{theme.ink, 0.13 * radius};
  const Shape mark{.fill = theme.ink};
  const Stroke amber = theme.is_monochrome()
                           ? Stroke{theme.amber_zone, 0.16 * radius, 0.4 * radius, 0.32 * radius}
                           : Stroke{theme.amber_zone, 0.28 * radius};
  shapes_ = {
      {.fill = theme.paper, .stroke = Stroke{theme.route, 0.4 * radius}},
      {.fill = theme.paper, .stroke = amber},
      {.fill = theme.paper, .stroke = Stroke{theme.red_zone, 0.28 * radius}},
      {.fill = theme.water, .stroke = rim},
      {.fill = theme.paper, .stroke = rim},
      {.fill = theme.paper, .stroke = rim},
      {.fill = theme.paper, .stroke = Stroke{theme.ink, 0.2 * radius, 0.16 * radius}},
      mark,
      mark,
      mark,
      mark,
      {.fill = theme.other_oceans},
  };
  assert(shapes_.size() == figures.size() + 1);
}

Box Symbols::add(Symbol symbol, Point centre) {
  const Figure& figure = figures[static_cast<std::size_t>(symbol)];
  Shape& shape = shapes_[static_cast<std::size_t>(symbol)];
  const double radius = figure.radius * radius_;
  if (figure.corners == 0) {
    shape.circles.push_back({centre, radius});
  } else {
    shape.rings.push_back(polygon(figure, centre, radius));
  }
  // Half a disc differs from water even in grey.
  if (symbol == Symbol::other_oceans)
    shapes_.back().rings.push_back(lower_half(centre, 0.935 * radius));
  return Box::around(centre, radius);
}

Text name_of(const Sheet& sheet, const World& world, Point at, double size) {
  Colour colour = is_capital(world) ? sheet.theme.capital : sheet.theme.ink;
  if (sheet.map.is_out_of_reach(world.hex)) colour = sheet.theme.faint_ink;
  if (sheet.map.is_stop(world.hex)) colour = sheet.theme.route;
  return {.text = is_populous(world) ? upper_case(world.name) : world.name,
          .at = at,
          .size = size,
          .colour = colour,
          .face = is_populous(world) || is_capital(world) ? Face::bold : Face::regular,
          .is_underlined = is_capital(world) && sheet.theme.is_monochrome()};
}

Text starport_letter(char starport, Point centre, double radius, const Theme& theme) {
  return {{starport}, centre + Point{0, 0.51 * radius}, 1.42 * radius, theme.ink, Face::bold};
}

}  // namespace starlane::render
