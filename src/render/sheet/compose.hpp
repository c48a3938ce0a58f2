#pragma once

#include "render/drawing/scene.hpp"
#include "render/sheet/view.hpp"

namespace starlane::render {

/// The whole page for a view: map, margins and legend.
Scene compose(const MapContent& map, const View& view);

}  // namespace starlane::render
