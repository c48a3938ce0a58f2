#pragma once

#include <compare>
#include <optional>
#include <string>
#include <vector>

#include "render/drawing/colour.hpp"
#include "render/drawing/geometry.hpp"

namespace starlane::render {

struct Circle {
  Point centre;
  double radius = 0;
};

struct Stroke {
  Colour colour;
  double width = 1;
  double dash = 0;  ///< The length of a dash; 0 for a solid line.
  double gap = 0;   ///< The clear space between dashes; 0 for half a dash.

  friend auto operator<=>(const Stroke&, const Stroke&) = default;
};

/// Figures that share one look. A ring that runs the other way inside another is a hole.
struct Shape {
  std::vector<Line> lines;
  std::vector<Line> rings;
  std::vector<Circle> circles;
  std::optional<Colour> fill;
  std::optional<Stroke> stroke;
};

enum class Face { regular, bold, italic, spaced };
enum class Align { left, centre, right };
enum class Turn { none, upward, downward };

inline Point turned(Point point, Turn turn) {
  if (turn == Turn::none) return point;
  return point.left() * (turn == Turn::upward ? 1 : -1);
}

struct Text {
  std::string text;
  Point at;  ///< On the baseline of the first line.
  double size = 0;
  Colour colour;
  Face face = Face::regular;
  Align align = Align::centre;
  double squeeze = 1;  ///< Below 1 for narrower letters.
  Turn turn = Turn::none;
  double wrap = 0;                         ///< The width at which to break lines; 0 for one line.
  std::vector<std::string> lines_below{};  ///< Centred under `text`, and one block with it.
  bool is_underlined = false;
};

/// How a scene becomes a picture for a screen, whose size is then in pixels.
struct Screen {
  double pixels_a_point = 1;
  int quarter_turns = 0;    ///< Clockwise, from 0 to 3. The scene's size is that after them.
  bool is_cut_out = false;  ///< It is transparent beyond the outline.
};

/// One page, in points, the same for every file format. It is painted in the order of its members.
struct Scene {
  std::string title;
  std::string font;
  Point size;
  Colour paper;
  Box frame;
  Line outline;            ///< Of the map, within the frame.
  std::vector<Shape> map;  ///< Clipped to the outline.
  std::vector<Shape> furniture;
  std::vector<Text> texts;
  std::optional<Screen> screen{};

  bool is_cut_out() const { return screen && screen->is_cut_out; }
};

}  // namespace starlane::render
