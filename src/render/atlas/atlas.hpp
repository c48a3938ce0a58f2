#pragma once

#include <filesystem>
#include <span>
#include <string>

#include "base/embedded_file.hpp"
#include "render/map_content.hpp"
#include "render/sheets.hpp"
#include "starlane/trade/results.hpp"

namespace starlane::render {

/// Writes a web page that opens from disk, and returns its file. The subject must have a run.
/// `routes` hold at least each world's richest, as many as the options ask for. Throws `Error`.
std::filesystem::path write_atlas(const MapContent& map, const trade::RouteBatch& routes,
                                  const std::filesystem::path& folder, int threads,
                                  const SheetProgress& progress = {});

/// One file of the page's details, as JSON. `routes` need only hold those of that sector's worlds.
std::string sector_details_json(const MapContent& map, SectorId sector,
                                const trade::RouteBatch& routes);

/// Leaflet, and the page that is bundled from web/, by their paths in an atlas's folder.
std::span<const EmbeddedFile> atlas_files();

}  // namespace starlane::render
