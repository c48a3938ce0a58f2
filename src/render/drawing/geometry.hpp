#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace starlane::render {

/// In parsecs on the plane of the galaxy, or in points on a page. `y` grows downward in both.
struct Point {
  double x = 0;
  double y = 0;

  double length() const { return std::hypot(x, y); }
  /// A quarter turn to the left.
  Point left() const { return {y, -x}; }
  Point unit() const { return *this * (1 / length()); }

  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend Point operator*(Point a, double times) { return {a.x * times, a.y * times}; }
};

using Line = std::vector<Point>;

/// A figure that was drawn around 0,0, enlarged by `scale` and moved to `centre`.
inline Line placed(Line figure, Point centre, double scale) {
  for (Point& point : figure) point = centre + point * scale;
  return figure;
}

struct Box {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;

  static Box around(Point centre, double radius) { return between(centre, centre).grown(radius); }
  static Box between(Point a, Point b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
  }

  double width() const { return right - left; }
  double height() const { return bottom - top; }
  Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
  Line corners() const { return {{left, top}, {right, top}, {right, bottom}, {left, bottom}}; }
  Box grown(double by) const { return {left - by, top - by, right + by, bottom + by}; }
  Box moved(Point by) const { return {left + by.x, top + by.y, right + by.x, bottom + by.y}; }

  /// The part inside `other`; if there is none, its width or height is not positive.
  Box within(const Box& other) const {
    return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
            std::min(bottom, other.bottom)};
  }

  bool overlaps(const Box& other) const {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }
  bool contains(const Box& other) const {
    return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
  }
};

}  // namespace starlane::render
