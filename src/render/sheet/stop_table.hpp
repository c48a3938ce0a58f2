#pragma once

#include <vector>

#include "render/sheet/panel.hpp"
#include "render/sheet/sheet.hpp"

/// The stops of a journey as a table. The subject must have an itinerary.
namespace starlane::render {

bool stops_fit_below_map(const MapContent& map);

/// Adds all stops below what the panel has, as wide as the sheet's frame.
void add_stop_table(const Sheet& sheet, Panel& panel);

/// All stops on pages of their own, with the size and title of `map_page`.
std::vector<Scene> stop_pages(const MapContent& map, const Scene& map_page);

}  // namespace starlane::render
