#pragma once

#include <filesystem>

#include "render/map_content.hpp"
#include "starlane/trade/results.hpp"

namespace starlane::render {

/// Writes a web page that opens from disk, and returns its file. The subject must have a run.
/// `routes` hold at least each world's richest, as many as the options ask for. Throws `Error`.
std::filesystem::path write_atlas(const MapContent& map, const trade::RouteBatch& routes,
                                  const std::filesystem::path& folder, int threads);

}  // namespace starlane::render
