#pragma once

#include <vector>

#include "render/content/change_marks.hpp"
#include "render/content/marks.hpp"
#include "render/sheet/sheet.hpp"

/// How each thing looks, on the map and in the legend alike.
namespace starlane::render {

/// What else is on the map steps back behind a highlighted route.
Colour behind_route(const Sheet& sheet, Colour colour);

Stroke band_stroke(const Sheet& sheet, const Band& band);
Stroke charted_stroke(const Sheet& sheet, const ChartedRoute& route);
Stroke frontier_stroke(const Sheet& sheet, Colour polity, LineStyle style);
Stroke route_stroke(const Sheet& sheet);
/// Hexes that are `size` high, around the waypoints of a route.
Shape waypoint_marks(const std::vector<Point>& centres, double size, const Theme& theme);

/// The solid `stroke` broken into dashes or dots, whose lengths grow with `pen`.
Stroke in_style(Stroke stroke, LineStyle style, double pen);

/// Around a reach band of that colour.
Stroke contour_stroke(const Sheet& sheet, Colour band);

/// For the symbols of a world out of reach, its dot in an overview, and its hex on a round map.
Theme faded(Theme theme);
Colour out_of_reach_speck(const Theme& theme);
Colour out_of_reach_tint(const Theme& theme);

/// A mark at each of `centres`, for hexes `size` points high.
std::vector<Shape> change_shapes(const ChangeMark& mark, const std::vector<Point>& centres,
                                 double size, const Theme& theme);

/// A dotted line with a cross in its middle, which is one of its points.
std::vector<Shape> cut_shapes(const Line& course, double pen, const Theme& theme);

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
  std::vector<Shape> shapes_;  ///< One for each `Symbol`, and then the halves of other oceans.
};

/// In capitals for a billion people or more, and in colour for a capital or a stop. Faint if out
/// of reach.
Text name_of(const Sheet& sheet, const World& world, Point at, double size);

/// The starport's letter, for the middle of a world's disc.
Text starport_letter(char starport, Point centre, double radius, const Theme& theme);

}  // namespace starlane::render
