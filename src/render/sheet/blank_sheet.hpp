#pragma once

#include "render/sheet/sheet.hpp"

namespace starlane::render {

/// An empty sheet on the paper that suits the view, with its frame, scale and legend settled.
Sheet blank_sheet(const MapContent& map, const View& view);

}  // namespace starlane::render
