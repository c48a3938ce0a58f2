#include "render/sheet/occupancy.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace starlane::render {
namespace {

constexpr double cell_points = 16;

std::int64_t cell_at(double points) {
  return static_cast<std::int64_t>(std::floor(points / cell_points));
}

}  // namespace

bool Occupancy::any_cell(const Box& box, auto&& visit) {
  const auto wrapped = [](std::int64_t cell) {
    return static_cast<std::size_t>(cell) % cells_a_side;
  };
  const std::int64_t top = cell_at(box.top);
  const std::int64_t right = cell_at(box.right);
  const std::int64_t bottom = cell_at(box.bottom);
  for (std::int64_t x = cell_at(box.left); x <= right; ++x) {
    for (std::int64_t y = top; y <= bottom; ++y) {
      if (visit((wrapped(x) * cells_a_side) + wrapped(y))) return true;
    }
  }
  return false;
}

bool Occupancy::any_overlap(const Box& box, auto&& visit) const {
  return any_cell(box, [&](std::size_t cell) {
    for (auto entry = first_entries_[cell]; entry != end_of_list; entry = entries_[entry].next) {
      const Box& other = entries_[entry].box;
      if (other.overlaps(box) && visit(other)) return true;
    }
    return false;
  });
}

void Occupancy::add(const Box& box) {
  any_cell(box, [&](std::size_t cell) {
    entries_.push_back({box, first_entries_[cell]});
    first_entries_[cell] = static_cast<std::int32_t>(entries_.size() - 1);
    return false;
  });
}

void Occupancy::add(Point from, Point to, double width) {
  constexpr double spacing = 2.5;
  const int steps = 1 + static_cast<int>((to - from).length() / spacing);
  for (int step = 0; step <= steps; ++step) {
    add(Box::around(from + (to - from) * (static_cast<double>(step) / steps), width / 2));
  }
}

bool Occupancy::is_free(const Box& box) const {
  return !any_overlap(box, [](const Box&) { return true; });
}

double Occupancy::area_taken(const Box& box) const {
  double area = 0;
  any_overlap(box, [&](const Box& other) {
    const Box shared = other.within(box);
    area += shared.width() * shared.height();
    return false;
  });
  return area;
}

Box Occupancy::free_around(double x, Box row) const {
  any_overlap(Box(row), [&](const Box& other) {
    if (other.centre().x < x) {
      row.left = std::max(row.left, other.right);
    } else {
      row.right = std::min(row.right, other.left);
    }
    return false;
  });
  return row;
}

}  // namespace starlane::render
