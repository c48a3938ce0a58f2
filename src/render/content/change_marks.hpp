#pragma once

#include <array>
#include <set>
#include <string_view>
#include <vector>

#include "render/content/hex_plane.hpp"
#include "render/subject.hpp"

/// How sheets and atlas alike mark what a scenario changed.
namespace starlane::render {

/// The mark of a changed hex, around 0,0 in parsecs. It keeps clear of the world's own symbols.
struct ChangeMark {
  std::string_view name;  ///< For the legend.
  std::set<Hex> ScenarioMarks::* hexes;
  double tint = 0;          ///< The share of the scenario's colour in that of the hex.
  std::vector<Line> lines;  ///< Fine ones, within the hex.
  std::vector<Line> bold_lines;
};

/// Closed, edited, added and removed, which is their drawing order.
const std::vector<ChangeMark>& change_marks();

/// Two strokes that reach `size` each way from `centre`.
std::vector<Line> cross_at(Point centre, double size);

}  // namespace starlane::render
