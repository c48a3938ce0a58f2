#pragma once

#include "render/drawing_libraries.hpp"
#include "render/scene.hpp"

namespace starlane::render {

/// Paints the scene on a Cairo surface of any kind.
void paint(cairo_t* cairo, const Scene& scene);

}  // namespace starlane::render
