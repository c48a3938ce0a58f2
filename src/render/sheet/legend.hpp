#pragma once

#include <string>
#include <vector>

#include "render/sheet/panel.hpp"
#include "render/sheet/sheet.hpp"

namespace starlane::render {

/// Those of the sectors, each once, and our own.
std::string credits_line(const std::vector<const Sector*>& sectors);

/// The key to all that the sheet shows, and the data's credits, in rows no wider than its frame.
Panel legend_of(const Sheet& sheet);

}  // namespace starlane::render
