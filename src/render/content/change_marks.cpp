#include "render/content/change_marks.hpp"

#include <cmath>

namespace starlane::render {
namespace {

/// Parallel to the hex's upper left side, from rim to rim.
std::vector<Line> hatching() {
  const Point across{column_pitch, 0.5};
  std::vector<Line> lines;
  for (int step = -3; step <= 3; ++step) {
    const double aside = step / 8.0;
    const Point half = across.left() * ((1 - std::abs(aside)) * column_pitch / 1.5);
    lines.push_back({across * aside - half, across * aside + half});
  }
  return lines;
}

std::vector<Line> whole_rim() {
  Line rim = hex_corners();
  rim.push_back(rim.front());
  return {rim};
}

/// Only the corners, as if the rest were rubbed out.
std::vector<Line> broken_rim() {
  const Line corners = hex_corners();
  std::vector<Line> lines;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const auto toward = [&](std::size_t other) {
      return corners[i] + (corners[other % corners.size()] - corners[i]) * 0.28;
    };
    lines.push_back({toward(i + 5), corners[i], toward(i + 1)});
  }
  return lines;
}

std::vector<Line> joined(std::vector<Line> lines, const std::vector<Line>& more) {
  lines.insert(lines.end(), more.begin(), more.end());
  return lines;
}

}  // namespace

const std::vector<ChangeMark>& change_marks() {
  static const std::vector<Line> plus{{{-0.48, 0}, {-0.3, 0}}, {{-0.39, -0.09}, {-0.39, 0.09}}};
  static const std::vector<ChangeMark> marks{
      {"closed", &ScenarioMarks::closed, 0.1, joined(hatching(), whole_rim()), {}},
      {"edited", &ScenarioMarks::edited, 0.1, {}, whole_rim()},
      {"added", &ScenarioMarks::added, 0.22, {}, joined(whole_rim(), plus)},
      {"removed", &ScenarioMarks::removed, 0, {}, joined(broken_rim(), cross_at({}, 0.15))}};
  return marks;
}

std::vector<Line> cross_at(Point centre, double size) {
  const Point arm{size, size};
  return {{centre - arm, centre + arm}, {centre - arm.left(), centre + arm.left()}};
}

}  // namespace starlane::render
