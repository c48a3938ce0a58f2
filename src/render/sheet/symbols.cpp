#include "render/sheet/symbols.hpp"

#include <algorithm>
#include <array>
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
constexpr std::array<Figure, 10> figures{{
    {1.42},
    {1.34},
    {1.34},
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

}  // namespace

Colour behind_route(const Sheet& sheet, Colour colour) {
  return mix(colour, sheet.theme.paper, sheet.map.subject().route.empty() ? 0 : 0.5);
}

Stroke band_stroke(const Sheet& sheet, const Band& band) {
  return {behind_route(sheet, band.colour), band.width * sheet.pen()};
}

Stroke charted_stroke(const Sheet& sheet, const ChartedRoute& route) {
  const double pen = std::max(sheet.pen(), 0.5);  // Finer dashes would not print.
  const double width =
      (sheet.detail() == Detail::overview ? 0.3 : 0.45) * charted_width(route) * pen;
  const Stroke solid{behind_route(sheet, charted_colour(route, sheet.theme)), width};
  if (route.style != LineStyle::solid) return in_style(solid, route.style, pen);
  // Only trade is drawn in unbroken lines.
  return {solid.colour, width, 1.5 * pen};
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

Stroke route_stroke(const Sheet& sheet) {
  return {sheet.theme.route, std::max(2.2 * sheet.pen(), 1.6 * sheet.unit)};
}

Symbols::Symbols(const Theme& theme, double radius) : radius_(radius) {
  const Stroke rim{theme.ink, 0.13 * radius};
  const Shape mark{.fill = theme.ink};
  shapes_ = {
      {.fill = theme.paper, .stroke = Stroke{theme.route, 0.4 * radius}},
      {.fill = theme.paper, .stroke = Stroke{theme.amber_zone, 0.28 * radius}},
      {.fill = theme.paper, .stroke = Stroke{theme.red_zone, 0.28 * radius}},
      {.fill = theme.water, .stroke = rim},
      {.fill = theme.paper, .stroke = rim},
      {.fill = theme.paper, .stroke = Stroke{theme.ink, 0.2 * radius, 0.16 * radius}},
      mark,
      mark,
      mark,
      mark,
  };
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
  return Box::around(centre, radius);
}

Text name_of(const Sheet& sheet, const World& world, Point at, double size) {
  Colour colour = is_capital(world) ? sheet.theme.capital : sheet.theme.ink;
  if (sheet.map.is_stop(world.hex)) colour = sheet.theme.route;
  return {is_populous(world) ? upper_case(world.name) : world.name, at, size, colour,
          is_populous(world) || is_capital(world) ? Face::bold : Face::regular};
}

Text starport_letter(char starport, Point centre, double radius, const Theme& theme) {
  return {{starport}, centre + Point{0, 0.51 * radius}, 1.42 * radius, theme.ink, Face::bold};
}

}  // namespace starlane::render
