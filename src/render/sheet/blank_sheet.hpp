#pragma once

#include "render/sheet/sheet.hpp"

namespace starlane::render {

/// The sheet's unit on a page of that size.
double unit_for(Point page);

/// These fill those members of a sheet whose frame is settled.
void find_sectors(Sheet& sheet);
void find_worlds(Sheet& sheet);

/// Clips the map to its hexes. Texts are not clipped, so they are kept off those beyond.
void cut_round(Sheet& sheet, Parsecs radius);

/// An empty sheet on the paper that suits the view, with its frame, scale and legend settled.
Sheet blank_sheet(const MapContent& map, const View& view);

}  // namespace starlane::render
