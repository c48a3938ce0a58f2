#pragma once

#include "render/sheet/sheet.hpp"

namespace starlane::render {

/// The sheet's unit on a page of that size.
double unit_for(Point page);

/// An empty sheet on the paper that suits the view, with its frame, scale and legend settled.
Sheet blank_sheet(const MapContent& map, const View& view);

}  // namespace starlane::render
