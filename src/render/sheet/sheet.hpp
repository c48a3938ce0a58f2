#pragma once

#include <vector>

#include "render/drawing/scene.hpp"
#include "render/map_content.hpp"
#include "render/sheet/occupancy.hpp"
#include "render/sheet/view.hpp"

namespace starlane::render {

/// How much the scale has room for.
enum class Detail {
  overview,  ///< Worlds as dots; the names that fit.
  standard,  ///< Hexes, symbols and every name.
  close,     ///< Also each world's profile and trade number.
};

/// A sheet while it is drawn.
struct Sheet {
  const MapContent& map;
  const Theme& theme;
  View view;
  Scene scene;

  double unit = 1;                ///< A point of title and legend, which grow with the paper.
  double scale = 0;               ///< Points a parsec.
  Point origin;                   ///< Where the galaxy's 0,0 falls on the page.
  std::vector<SectorId> sectors;  ///< Those that show in the frame.
  std::vector<WorldId> worlds;    ///< Those that the view shows, in world order.

  Occupancy taken;           ///< By symbols and labels, which no label may cover.
  Occupancy lines;           ///< By lines, which a label covers only on a plate.
  std::vector<Line> plates;  ///< They go above the links and below the symbols.

  Detail detail() const;
  /// What to multiply line widths by. Lines grow more slowly than the scale.
  double pen() const;

  Point on_page(Point parsecs) const { return origin + parsecs * scale; }
  Point on_page(Hex hex) const { return on_page(centre_of(hex)); }
  Box on_page(const Box& parsecs) const;
  std::vector<Line> on_page(std::vector<Line> parsecs) const;
  Box box_of(const Text& text) const;

  /// False if the line of a jump, even with its bow, is clear of the frame.
  bool may_show_jump(Hex from, Hex to) const;
  /// The line of a jump. An overview has no room for bows.
  Line course_on_page(Hex from, Hex to) const;

  /// Lays a plate under `box` if a line runs through it.
  void cover_lines(const Box& box);

  /// Has labels avoid a line, or else cover it with a plate.
  void take_line(const Line& line, const Stroke& stroke);

  /// Writes on the map, and takes the room.
  void write(const Text& text);

  /// Writes `text`, moved by one of `moves` if it then hides much less of the lines.
  void write_where_clearest(Text text, const std::vector<Point>& moves);

  /// Writes `text`, moved by one of `moves` to where it is inside `bounds` and clear of symbols and
  /// labels. It prefers early moves, and those that hide little. Returns whether there was room.
  bool write_where_free(Text text, const std::vector<Point>& moves, const Box& bounds);
};

}  // namespace starlane::render
