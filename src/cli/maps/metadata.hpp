#pragma once

#include <filesystem>
#include <vector>

#include "render/chart.hpp"

namespace starlane::cli {

/// Writes each sector's Traveller Map metadata with the chart's links added as routes, and returns
/// the files. Throws `Error`.
std::vector<std::filesystem::path> write_trade_metadata(const render::Chart& chart,
                                                        const std::filesystem::path& folder);

}  // namespace starlane::cli
