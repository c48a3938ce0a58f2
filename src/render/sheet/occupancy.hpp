#pragma once

#include <cstddef>
#include <cstdint>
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
  /// A box in the list of one cell.
  struct Entry {
    Box box;
    std::int32_t next;
  };
  static constexpr std::int32_t end_of_list = -1;
  static constexpr int cells_a_side = 128;

  /// These call `visit` until it returns true, and say whether it did.
  static bool any_cell(const Box& box, auto&& visit);
  bool any_overlap(const Box& box, auto&& visit) const;

  /// Boxes are small and of much the same size, so square cells serve better than a tree. The grid
  /// wraps around, and so fits any page.
  std::vector<std::int32_t> first_entries_ =
      std::vector<std::int32_t>(std::size_t{cells_a_side} * cells_a_side, end_of_list);
  std::vector<Entry> entries_;
};

}  // namespace starlane::render
