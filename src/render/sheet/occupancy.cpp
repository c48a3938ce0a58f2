#include "render/sheet/occupancy.hpp"

#include <algorithm>
#include <cmath>

namespace starlane::render {
namespace {

constexpr double cell_points = 16;

/// Calls `visit` with the key of each cell that `box` touches, until it returns true.
bool any_cell(const Box& box, auto&& visit) {
  const auto cell = [](double at) {
    return static_cast<std::int64_t>(std::floor(at / cell_points));
  };
  for (auto x = cell(box.left); x <= cell(box.right); ++x) {
    for (auto y = cell(box.top); y <= cell(box.bottom); ++y) {
      if (visit((x << 32) + y)) return true;
    }
  }
  return false;
}

bool any_overlap(const auto& cells, const Box& box, auto&& visit) {
  return any_cell(box, [&](std::int64_t key) {
    const auto cell = cells.find(key);
    return cell != cells.end() && std::ranges::any_of(cell->second, [&](const Box& other) {
             return other.overlaps(box) && visit(other);
           });
  });
}

}  // namespace

void Occupancy::add(const Box& box) {
  any_cell(box, [&](std::int64_t key) {
    cells_[key].push_back(box);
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
  return !any_overlap(cells_, box, [](const Box&) { return true; });
}

double Occupancy::area_taken(const Box& box) const {
  double area = 0;
  any_overlap(cells_, box, [&](const Box& other) {
    const Box shared = other.within(box);
    area += shared.width() * shared.height();
    return false;
  });
  return area;
}

Box Occupancy::free_around(double x, Box row) const {
  any_overlap(cells_, Box(row), [&](const Box& other) {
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
