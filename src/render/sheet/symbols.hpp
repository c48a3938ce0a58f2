#pragma once

#include <vector>

#include "render/content/marks.hpp"
#include "render/sheet/sheet.hpp"

/// How each thing looks, on the map and in the legend alike.
namespace starlane::render {

/// What else is on the map steps back behind a highlighted route.
Colour behind_route(const Sheet& sheet, Colour colour);

Stroke band_stroke(const Sheet& sheet, const Band& band);
Stroke charted_stroke(const Sheet& sheet, const ChartedRoute& route);
Stroke route_stroke(const Sheet& sheet);

/// The solid `stroke` broken into dashes or dots, whose lengths grow with `pen`.
Stroke in_style(Stroke stroke, LineStyle style, double pen);

/// Gathers symbols into one shape a kind, which keeps files small and quick to draw.
class Symbols {
 public:
  /// `radius` is that of a world's disc. All else is in proportion.
  Symbols(const Theme& theme, double radius);

  /// Returns the room that the symbol takes.
  Box add(Symbol symbol, Point centre);

  /// In drawing order.
  const std::vector<Shape>& shapes() const { return shapes_; }

 private:
  double radius_;
  std::vector<Shape> shapes_;
};

/// In capitals for a billion people or more, and in colour for a capital or a stop.
Text name_of(const Sheet& sheet, const World& world, Point at, double size);

/// The starport's letter, for the middle of a world's disc.
Text starport_letter(char starport, Point centre, double radius, const Theme& theme);

}  // namespace starlane::render
