#pragma once

#include <vector>

#include "formats/loader/input_file.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::formats {

/// Marks the worlds that `options` name as deep-space stations.
void mark_stations(std::vector<World>& worlds, const std::vector<Sector>& sectors,
                   const LoadOptions& options, std::vector<Diagnostic>& diagnostics);

/// Marks those that `file` lists, which may lie in sectors that are not loaded. `worlds` are as
/// `gather_worlds` leaves them.
void mark_stations(std::vector<World>& worlds, const std::vector<Sector>& sectors,
                   const InputFile& file, std::vector<Diagnostic>& diagnostics);

}  // namespace starlane::formats
