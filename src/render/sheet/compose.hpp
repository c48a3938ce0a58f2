#pragma once

#include "render/drawing/scene.hpp"
#include "render/sheet/sheet.hpp"
#include "render/sheet/view.hpp"

namespace starlane::render {

/// All the layers, within the sheet's frame.
void draw_map(Sheet& sheet);

/// The whole page for a view: map, margins and legend.
Scene compose(const MapContent& map, const View& view);

}  // namespace starlane::render
