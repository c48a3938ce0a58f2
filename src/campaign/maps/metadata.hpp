#pragma once

#include <filesystem>
#include <vector>

#include "render/map_content.hpp"

namespace starlane::campaign {

/// Writes each sector's Traveller Map metadata with the map's links added as routes, and returns
/// the files. Throws `Error`.
std::vector<std::filesystem::path> write_trade_metadata(const render::MapContent& map,
                                                        const std::filesystem::path& folder);

}  // namespace starlane::campaign
