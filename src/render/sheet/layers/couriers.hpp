#pragma once

#include <vector>

#include "render/sheet/sheet.hpp"

namespace starlane::render {

/// The courier networks. They go beneath the trade, as a pale band on both sides of its line.
void draw_couriers(Sheet& sheet);

/// For the legend.
bool shows_couriers(const Sheet& sheet);
Stroke courier_stroke(const Sheet& sheet);
Shape hub_marks(const Sheet& sheet, const std::vector<Point>& centres, double radius);

}  // namespace starlane::render
