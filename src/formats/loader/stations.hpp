#pragma once

#include <vector>

#include "starlane/formats/load.hpp"

namespace starlane::formats {

/// Marks the worlds that `options` name as deep-space stations.
void mark_stations(std::vector<World>& worlds, const std::vector<Sector>& sectors,
                   const LoadOptions& options, std::vector<Diagnostic>& diagnostics);

}  // namespace starlane::formats
