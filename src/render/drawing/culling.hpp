#pragma once

#include "render/drawing/geometry.hpp"

/// A sheet shows a little of long borders, and a strip of a PNG a little of the sheet. Cairo would
/// clip the rest too, but only after it has stroked it or written it into a PDF.
namespace starlane::render {

/// Whether all of `figure` lies beyond one side of `window`.
bool is_out_of_sight(const Line& figure, const Box& window);

/// Fills `kept` with a figure that is the same within `window`, whether it is a line or a ring.
///
/// A point is left out if it and both its neighbours lie beyond one side of the window. The
/// triangle that they make does too, so no line or area within the window changes.
void cut_corners_out_of_sight(const Line& figure, const Box& window, Line& kept);

}  // namespace starlane::render
