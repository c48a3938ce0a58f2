#pragma once

#include "render/sheet/panel.hpp"
#include "render/sheet/sheet.hpp"

namespace starlane::render {

/// The key to all that the sheet shows, and the data's credits, in rows no wider than its frame.
Panel legend_of(const Sheet& sheet);

}  // namespace starlane::render
