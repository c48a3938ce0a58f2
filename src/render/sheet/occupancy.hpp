#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "render/drawing/geometry.hpp"

namespace starlane::render {

/// The parts of a page that are taken, so that labels can keep clear of them.
class Occupancy {
 public:
  void add(const Box& box);
  /// Takes a line as a string of small boxes.
  void add(Point from, Point to, double width);

  bool is_free(const Box& box) const;

  /// Roughly how much of `box` is taken, in square points.
  double area_taken(const Box& box) const;

  /// The part of `row` that is free to the left and to the right of `x`.
  Box free_around(double x, Box row) const;

 private:
  /// Boxes are small and of much the same size, so square cells serve better than a tree.
  std::unordered_map<std::int64_t, std::vector<Box>> cells_;
};

}  // namespace starlane::render
