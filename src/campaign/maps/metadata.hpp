#pragma once

#include <filesystem>
#include <vector>

#include "campaign/campaign.hpp"
#include "render/map_content.hpp"

namespace starlane::campaign {

/// Writes each sector's Traveller Map metadata with the map's borders, and its trade and courier
/// links added as routes, and returns the files. Traveller Map draws on black, so the links take
/// the colours of `dark`. Throws `Error`.
std::vector<std::filesystem::path> write_trade_metadata(const render::MapContent& map,
                                                        const render::Theme& dark,
                                                        Audience audience,
                                                        const std::filesystem::path& folder);

}  // namespace starlane::campaign
