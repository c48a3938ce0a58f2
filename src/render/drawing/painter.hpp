#pragma once

#include <cairo.h>

#include "render/drawing/scene.hpp"

namespace starlane::render {

/// Paints the scene on a Cairo surface of any kind.
void paint(cairo_t* cairo, const Scene& scene);

}  // namespace starlane::render
