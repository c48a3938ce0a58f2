#pragma once

#include <vector>

#include "render/marks.hpp"
#include "render/sheet/sheet.hpp"

/// How each thing looks, on the map and in the legend alike.
namespace starlane::render {

Stroke band_stroke(const Sheet& sheet, const Band& band);
Stroke charted_stroke(const Sheet& sheet, Colour colour);
Stroke route_stroke(const Sheet& sheet);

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

/// The starport's letter, for the middle of a world's disc.
Text starport_letter(char starport, Point centre, double radius, const Theme& theme);

}  // namespace starlane::render
