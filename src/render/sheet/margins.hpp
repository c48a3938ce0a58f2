#pragma once

#include <string>

#include "render/sheet/sheet.hpp"

namespace starlane::render {

/// What the margins need, in the sheet's units: all round the frame, and above that for the title.
inline constexpr double frame_margin = 9;
inline constexpr double title_height = 25;

/// Draws the frame, what lies beyond each side, the title, and a scale bar unless the map is round.
void draw_margins(Sheet& sheet);

/// One line below the legend. A sheet has room for no second one.
void write_footnote(Sheet& sheet, const std::string& words);

}  // namespace starlane::render
