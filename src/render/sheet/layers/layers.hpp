#pragma once

#include <vector>

#include "render/sheet/sheet.hpp"

/// The layers of a sheet's map, from the bottom up. A file of this folder draws each.
namespace starlane::render {

/// Territories, regions, what changed hands, hexes, and the lines between subsectors and sectors.
/// It calls `tint_reach`, which goes between its tints and its lines.
void draw_backdrop(Sheet& sheet);

/// The bands of a reach; on a round map, the origin and the worlds out of reach.
void tint_reach(Sheet& sheet);

/// The hexes of worlds that are coloured by a figure. It too goes between those.
void shade_worlds(Sheet& sheet);

/// The jump-1 mains, if the subject shows them. They too go between those.
void draw_mains(Sheet& sheet);

/// On a round map, a line around each parsec from the origin.
void draw_distance_rings(Sheet& sheet);

/// The hexes that a scenario changed.
void mark_changed_hexes(Sheet& sheet);

/// Trade links, charted routes and the highlighted route.
void draw_links(Sheet& sheet);

/// The links that a scenario cut.
void mark_cuts(Sheet& sheet);

/// The worlds' symbols. They are handed back, to be added once the labels have laid their plates.
std::vector<Shape> world_symbols(Sheet& sheet);

/// Every world's name below its symbol, with its figures if there is room.
void name_all_worlds(Sheet& sheet);

/// In an overview: the worlds as dots, and the route's stops with their names.
void draw_dots(Sheet& sheet);

/// In an overview: as many capitals and populous worlds as fit, the busiest first.
void name_leading_worlds(Sheet& sheet);

/// The names of sectors, subsectors, polities and regions, and the metadata's labels, where there
/// is room.
void name_areas(Sheet& sheet);

/// For a tile: the same names just where they belong, as the next tile must have them there too.
void name_areas_in_place(Sheet& sheet);

/// Where each link that leaves a close view goes.
void name_exits(Sheet& sheet);

void number_hexes(Sheet& sheet);

}  // namespace starlane::render
